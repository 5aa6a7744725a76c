import type { Row, Token } from './row';

/** Keys and array indexes, from the root down. */
export type Path = readonly (string | number)[];

const IDENTIFIER = /^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u;
const INVISIBLE = /\p{Default_Ignorable_Code_Point}/u;

/** The text that a string token stands for; for a cut token, its beginning. */
export function decodeString(token: Pick<Token, 'text' | 'cut'>): string {
  return JSON.parse(token.cut ? `${token.text}"` : token.text) as string;
}

/** The path to a trail's last row. The records of JSON Lines count as the items of an array. */
export function pathOf(trail: readonly Row[], records: number): Path {
  const steps = records > 1 ? trail : trail.slice(1);
  return steps.map((row) => (row.key ? decodeString(row.key) : row.position));
}

/** An expression on a variable named `json`. */
export function toJavaScript(path: Path): string {
  const accessors = path.map((step) =>
    typeof step === 'string' && IDENTIFIER.test(step) && !INVISIBLE.test(step)
      ? `.${step}`
      : `[${JSON.stringify(step)}]`,
  );
  return `json${accessors.join('')}`;
}

/** RFC 6901. */
export function toPointer(path: Path): string {
  return path.map((step) => `/${`${step}`.replaceAll('~', '~0').replaceAll('/', '~1')}`).join('');
}
