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

/** The names that JSONPath and jq both take after a dot. */
const PLAIN_NAME = /^[A-Za-z_][A-Za-z0-9_]*$/;
const LONE_SURROGATE = /\p{Surrogate}/gu;

/**
 * RFC 9535. Its grammar has no spelling for a lone surrogate; such a key gets the `\u` escape that
 * lenient evaluators take.
 */
export function toJsonPath(path: Path): string {
  const segments = path.map((step) => {
    if (typeof step === 'number') return `[${step}]`;
    if (PLAIN_NAME.test(step)) return `.${step}`;
    const escaped = JSON.stringify(step).slice(1, -1).replaceAll('\\"', '"');
    return `['${escaped.replaceAll("'", "\\'")}']`;
  });
  return `$${segments.join('')}`;
}

/**
 * A jq filter. jq reads JSON Lines one record at a time, so with several `records` the filter gathers
 * them first, and needs no `--slurp`.
 */
export function toJq(path: Path, records = 1): string {
  const steps = path.map((step) => {
    if (typeof step === 'number') return `[${step}]`;
    if (PLAIN_NAME.test(step)) return `.${step}`;
    // jq refuses the escape of a lone surrogate, or reads it as U+FFFD.
    return `[${JSON.stringify(step.replace(LONE_SURROGATE, '\ufffd'))}]`;
  });
  const filter = steps.join('');
  if (records > 1) return `[., inputs]${filter}`;
  return filter.startsWith('.') ? filter : `.${filter}`;
}

/** An expression on a variable named `data`, as `json` is the name of Python's module. */
export function toPython(path: Path): string {
  return `data${path.map((step) => `[${JSON.stringify(step)}]`).join('')}`;
}
