// Decides from its text whether a jq program gives the same output record by record. In doubt, it
// says no.

/** A name or an index of a program's leading path, and where an index's digits are in the text. */
export type LeadingStep = { key: string } | { key: number; start: number; end: number };

const BLANKS = String.raw`[ \t\r\n]*`;
const STRING = String.raw`"(?:[^"\\\p{Cc}]|\\["\\/bfnrt]|\\u[0-9a-fA-F]{4})*"`;
const IN_BRACKETS = `${BLANKS}(?:(?<index>-?\\d{1,15})|(?<subscript>${STRING}))?${BLANKS}`;
/** `.name`, `."name"`, `["name"]`, `[0]` or `[]`, the last three with or without a dot. */
const STEP = new RegExp(
  `${BLANKS}(?:\\.(?<name>[A-Za-z_]\\w*)|\\.(?<quoted>${STRING})|\\.?\\[${IN_BRACKETS}\\])\\??`,
  'duy',
);
/** The start of the program or a pipe, any bare dots that are piped on, and a dot to come. */
const TERM = new RegExp(`(?:^|${BLANKS}\\|)(?:${BLANKS}\\.${BLANKS}\\|)*${BLANKS}(?=\\.)`, 'y');
const PIPE_OR_END = new RegExp(`${BLANKS}(?:\\|(?!=)|$)`, 'y');

/** A string with no interpolation; or else all from a comment or another string to the end. */
const PLAIN_STRING_OR_REST = /"(?:[^"\\]|\\[^(])*"|([#"].*)/gs;
/** The builtins through which one input sees, or stops, the others. */
const ACROSS_INPUTS = /(?<![.$\w])(?:inputs?|input_line_number|halt|halt_error)\b/;

/** Whether a program treats each of its inputs by itself. */
export function keepsInputsApart(program: string): boolean {
  return !ACROSS_INPUTS.test(program.replace(PLAIN_STRING_OR_REST, '""$1'));
}

/**
 * The path of a program that starts with a path and `[]`, and pipes that on. The pipe binds most
 * loosely of all, so the rest of such a program sees one item at a time and nothing else.
 */
export function leadingPath(program: string): LeadingStep[] | undefined {
  const path: LeadingStep[] = [];
  let at = 0;
  function take(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = at;
    const match = pattern.exec(program);
    if (match) at = pattern.lastIndex;
    return match;
  }

  if (program.trimStart().startsWith('|')) return undefined;
  while (take(TERM)) {
    const before = at;
    for (let match = take(STEP); match; match = take(STEP)) {
      const step = stepOf(match);
      if (!step) {
        while (take(STEP));
        return take(PIPE_OR_END) && path.every(isPlain) ? path : undefined;
      }
      path.push(step);
    }
    if (at === before) break;
  }
  return undefined;
}

/** Undefined for `[]`. */
function stepOf({ groups, indices }: RegExpExecArray): LeadingStep | undefined {
  const { name, quoted, subscript, index } = groups!;
  if (index !== undefined) {
    const [start, end] = indices!.groups!.index!;
    return { key: Number(index), start, end };
  }
  const string = quoted ?? subscript;
  const key = string === undefined ? name : (JSON.parse(string) as string);
  return key === undefined ? undefined : { key };
}

/** jq reads a lone surrogate as U+FFFD, so to it such a name has other spellings. */
function isPlain({ key }: LeadingStep): boolean {
  return typeof key === 'number' || !key.toWellFormed().includes('\ufffd');
}
