import { LANGUAGES, type LanguageId } from './languages';
import { integerBits, nameModel, type Type } from './model';
import type { PythonOptions, Target } from './target';

export interface CodeRequest {
  type: Type;
  language: LanguageId;
  rootName: string;
  python: PythonOptions;
}

export interface Code {
  text: string;
  fileName: string;
  /** Set if some integers are wider than this many bits, which is all that the code holds. */
  roundsPastBits?: number;
}

export async function generate({ type, language, rootName, python }: CodeRequest): Promise<Code> {
  const { extension, bits = Infinity } = LANGUAGES[language];
  const target: Target = await import(`./targets/${language}.ts`);
  const model = nameModel(type, rootName, target.reserved);
  return {
    text: `${(await target.write(model, python)).trimEnd()}\n`,
    fileName: `${model.name}.${extension}`,
    roundsPastBits: integerBits(type) > bits ? bits : undefined,
  };
}
