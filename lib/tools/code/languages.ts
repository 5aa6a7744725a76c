import type { PythonOptions } from './target';

export interface Language {
  label: string;
  extension: string;
  grammar:
    'typescript' | 'json' | 'python' | 'go' | 'rust' | 'java' | 'csharp' | 'kotlin' | 'swift';
  /** The widest integer that its code holds exactly, where there is a limit. */
  bits?: number;
  options?: (keyof PythonOptions)[];
}

const PYTHON = { extension: 'py', grammar: 'python' } as const;
const TYPESCRIPT = { extension: 'ts', grammar: 'typescript', bits: 53 } as const;

/** An id names its file in `targets/`, and is stable: links use it. */
const TABLE = {
  typescript: { ...TYPESCRIPT, label: 'TypeScript' },
  zod: { ...TYPESCRIPT, label: 'Zod' },
  'json-schema': { label: 'JSON Schema', extension: 'schema.json', grammar: 'json' },
  dataclasses: {
    ...PYTHON,
    label: 'Python dataclasses',
    options: ['typingNames', 'converters', 'frozen', 'slots', 'allOptional'],
  },
  typeddict: { ...PYTHON, label: 'Python TypedDict', options: ['typingNames', 'allOptional'] },
  pydantic: { ...PYTHON, label: 'Pydantic v2', options: ['typingNames', 'frozen', 'allOptional'] },
  go: { label: 'Go', extension: 'go', grammar: 'go', bits: 64 },
  rust: { label: 'Rust', extension: 'rs', grammar: 'rust', bits: 64 },
  java: { label: 'Java', extension: 'java', grammar: 'java', bits: 64 },
  csharp: { label: 'C#', extension: 'cs', grammar: 'csharp', bits: 64 },
  kotlin: { label: 'Kotlin', extension: 'kt', grammar: 'kotlin', bits: 64 },
  swift: { label: 'Swift', extension: 'swift', grammar: 'swift', bits: 64 },
} satisfies Record<string, Language>;

export type LanguageId = keyof typeof TABLE;
export const LANGUAGES: Record<LanguageId, Language> = TABLE;

export function isLanguage(id: string): id is LanguageId {
  return Object.hasOwn(LANGUAGES, id);
}
