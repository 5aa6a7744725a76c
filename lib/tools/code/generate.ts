import { LANGUAGES, type Language, type LanguageId } from './languages';
import { nameModel, numbersOf, typesWithin, type Type } from './model';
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
  /** Some fractions need more than the doubles that the code reads them as. */
  roundsFractions: boolean;
}

export async function generate({ type, language, rootName, python }: CodeRequest): Promise<Code> {
  const target: Target = await import(`./targets/${language}.ts`);
  const model = nameModel(type, rootName, target.reserved);
  return {
    text: `${(await target.write(model, python)).trimEnd()}\n`,
    fileName: `${model.name}.${LANGUAGES[language].extension}`,
    ...roundingOf(type, LANGUAGES[language]),
  };
}

function roundingOf(
  type: Type,
  language: Language,
): Pick<Code, 'roundsPastBits' | 'roundsFractions'> {
  const { bits: alone = Infinity, bitsBesideFractions = alone, hasDecimals } = language;
  let least = Infinity;
  let roundsFractions = false;
  for (const place of typesWithin(type)) {
    const { bits, hasFloat, exceedsDouble } = numbersOf(place);
    const held = hasFloat ? bitsBesideFractions : alone;
    if (bits > held) least = Math.min(least, held);
    roundsFractions ||= exceedsDouble && !hasDecimals;
  }
  return { roundsPastBits: least < Infinity ? least : undefined, roundsFractions };
}
