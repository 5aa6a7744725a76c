import type { PythonOptions } from './target';

export interface Language {
  label: string;
  extension: string;
  grammar:
    'typescript' | 'json' | 'python' | 'go' | 'rust' | 'java' | 'csharp' | 'kotlin' | 'swift';
  /** The widest integer that its code holds exactly, where there is a limit. */
  bits?: number;
  /** The same for a place that also holds fractions, where that is less. */
  bitsBesideFractions?: number;
  /** Its code holds a fraction of any length exactly. */
  hasDecimals?: boolean;
  options?: (keyof PythonOptions)[];
}

const PYTHON = { extension: 'py', grammar: 'python' } as const;
const TYPESCRIPT = { extension: 'ts', grammar: 'typescript', bits: 53 } as const;
const LONG_OR_DOUBLE = { bits: 64, bitsBesideFractions: 53 };

/** An id names its file in `targets/`, and is stable: links use it. */
const TABLE = {
  typescript: { ...TYPESCRIPT, label: 'TypeScript' },
  zod: { ...TYPESCRIPT, label: 'Zod' },
  'json-schema': {
    label: 'JSON Schema',
    extension: 'schema.json',
    grammar: 'json',
    hasDecimals: true,
  },
  dataclasses: {
    ...PYTHON,
    label: 'Python dataclasses',
    options: ['typingNames', 'converters', 'frozen', 'slots', 'allOptional'],
  },
  typeddict: { ...PYTHON, label: 'Python TypedDict', options: ['typingNames', 'allOptional'] },
  pydantic: { ...PYTHON, label: 'Pydantic v2', options: ['typingNames', 'frozen', 'allOptional'] },
  go: { label: 'Go', extension: 'go', grammar: 'go', hasDecimals: true },
  rust: { label: 'Rust', extension: 'rs', grammar: 'rust', bits: 64 },
  java: { label: 'Java', extension: 'java', grammar: 'java', hasDecimals: true },
  csharp: { ...LONG_OR_DOUBLE, label: 'C#', extension: 'cs', grammar: 'csharp' },
  kotlin: { ...LONG_OR_DOUBLE, label: 'Kotlin', extension: 'kt', grammar: 'kotlin' },
  swift: { ...LONG_OR_DOUBLE, label: 'Swift', extension: 'swift', grammar: 'swift' },
} satisfies Record<string, Language>;

export type LanguageId = keyof typeof TABLE;
export const LANGUAGES: Record<LanguageId, Language> = TABLE;

export function isLanguage(id: string): id is LanguageId {
  return Object.hasOwn(LANGUAGES, id);
}
