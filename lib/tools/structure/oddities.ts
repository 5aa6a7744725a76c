import { countOf, type Entry, type PathRow } from './rows';
import { kindsOf } from './summary';

export interface Oddity {
  code: keyof typeof TESTS | 'mixedCasing' | 'deepNesting';
  values: Record<string, string | number>;
  /** The first few paths that show it. */
  examples: PathRow[];
}

/** Nesting beyond this many levels is worth a remark. */
const DEEP = 20;
const MAX_EXAMPLES = 3;

const TESTS = {
  mixedTypes: ({ shape }: Entry) => kindsOf(shape).filter((kind) => kind !== 'null').length > 1,
  numericStrings: ({ shape }: Entry) => shape.numericStrings * 2 > shape.types.string,
  wideIntegers: ({ shape }: Entry) => shape.integerBits > 53,
  duplicateKeys: ({ shape, row }: Entry) => countOf(row) > shape.count,
};

/** A single word, such as `id` or `URL`, fits several styles and counts for none. */
const CASINGS: [name: string, pattern: RegExp][] = [
  ['camelCase', /^[a-z][a-z\d]*[A-Z][A-Za-z\d]*$/],
  ['PascalCase', /^[A-Z][a-z\d]+[A-Z][A-Za-z\d]*$/],
  ['snake_case', /^[a-z][a-z\d]*_[a-z][a-z\d_]*$/],
  ['UPPER_CASE', /^[A-Z][A-Z\d]*_[A-Z][A-Z\d_]*$/],
  ['kebab-case', /^[a-z]+-[a-z][a-z-]*\d?$/],
];

export function findOddities(entries: Entry[], depth: number): Oddity[] {
  const oddities = Object.entries(TESTS).flatMap(([code, shows]): Oddity[] => {
    const found = entries.filter(shows);
    const examples = found.slice(0, MAX_EXAMPLES).map(({ row }) => row);
    const values = { count: found.length };
    return found.length > 0 ? [{ code: code as Oddity['code'], values, examples }] : [];
  });
  const casings = firstOfEachCasing(entries);
  if (casings.size > 1) {
    const values = { styles: [...casings.keys()].join(', ') };
    oddities.push({ code: 'mixedCasing', values, examples: [...casings.values()] });
  }
  if (depth > DEEP) oddities.push({ code: 'deepNesting', values: { depth }, examples: [] });
  return oddities;
}

function firstOfEachCasing(entries: Entry[]): Map<string, PathRow> {
  const casings = new Map<string, PathRow>();
  for (const { key = '', row } of entries) {
    const [name] = CASINGS.find(([, pattern]) => pattern.test(key)) ?? [];
    if (name && !casings.has(name)) casings.set(name, row);
  }
  return casings;
}
