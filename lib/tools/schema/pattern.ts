const CLASS_OR_TOKEN = /\[(?:\\[^]|[^\\\]])*\]|\\[pPu]\{[^}]*\}|\\[^]|\{\d*(?:,\d*)?\}|[^]/gu;
const CLASS_MEMBER = /\\[pPu]\{[^}]*\}|\\[^]|[^]/gu;
const CHARACTER_SET = /^\\[dDsSwWpP]/;
const ESCAPED_SIGN = /^\\[^A-Za-z\d]$/u;
/** In other languages, `[[:alpha:]]` is a class of letters. JavaScript would read it otherwise. */
const POSIX_CLASS = /\[:[a-z]+:\]/;

/**
 * Patterns match code points, which needs JavaScript's `u` flag. That flag forbids spellings that
 * are valid without it and common in schemas, so those are first written in a way that it allows.
 * Throws a SyntaxError about the pattern as it was given.
 */
export function compilePattern(source: string): RegExp {
  if (isStrict(source) || POSIX_CLASS.test(source)) return new RegExp(source, 'u');
  const respelled = source.replace(CLASS_OR_TOKEN, respell);
  return new RegExp(isStrict(respelled) ? respelled : source, 'u');
}

export function isPattern(source: string): boolean {
  return compiles(() => compilePattern(source));
}

function isStrict(source: string): boolean {
  return compiles(() => new RegExp(source, 'u'));
}

function compiles(compile: () => RegExp): boolean {
  try {
    compile();
    return true;
  } catch {
    return false;
  }
}

function respell(token: string): string {
  if (token === '{' || token === '}' || token === ']') return `\\${token}`;
  if (token === '{}') return '\\{\\}';
  if (!token.startsWith('[')) return respellEscape(token);
  const members: string[] = token.match(CLASS_MEMBER)!;
  const isSet = (index: number): boolean => CHARACTER_SET.test(members[index] ?? '');
  // A hyphen beside a set such as `\w` makes no range.
  const respelled = members.map((member, index) =>
    member === '-' && (isSet(index - 1) || isSet(index + 1)) ? '\\-' : respellEscape(member),
  );
  return respelled.join('');
}

function respellEscape(token: string): string {
  return ESCAPED_SIGN.test(token) ? `\\u{${token.codePointAt(1)!.toString(16)}}` : token;
}
