export interface SearchQuery {
  text: string;
  scope: 'both' | 'keys' | 'values';
  caseSensitive: boolean;
  regex: boolean;
}

/** A key or value that holds a match, once decoded. */
export interface SearchToken {
  /** A string's meaning, or a number or literal as spelled. */
  text: string;
  spelled: string;
  isString: boolean;
  isKey: boolean;
  /** For a key, the start of its value as `"meaning` or as spelled. Read only when it is needed. */
  value?: () => string;
}

/** `"id": 5`, as one would type it when looking at the page. */
const MEMBER = /^(.*?[^\s"].*?")\s*:\s*(.*?),?$/s;

/** The query as a regular expression. It throws a SyntaxError for a pattern that is none. */
export function patternOf({ text, regex, caseSensitive }: SearchQuery): RegExp {
  const flags = caseSensitive ? '' : 'i';
  if (!regex) return new RegExp(escaped(text), `${flags}u`);
  try {
    return new RegExp(text, `${flags}u`);
  } catch {
    // Unicode mode refuses needless escapes such as `\-`, which people do write.
    return new RegExp(text, flags);
  }
}

/**
 * A regular expression sees a token's meaning alone. Plain text also sees a string's quotes, so
 * `"id"` finds exactly that string, and `"id": 5` finds that key where its value starts so. With a
 * backslash in it, it also sees the spelling, so `\n` finds what the tree shows as that.
 */
export function matcherOf(query: SearchQuery): (token: SearchToken) => boolean {
  const pattern = patternOf(query);
  if (query.regex) return ({ text }) => pattern.test(text);
  const [, key, value = ''] = MEMBER.exec(query.text) ?? [];
  const keyPattern = key && new RegExp(`${escaped(key)}$`, pattern.flags);
  const valuePattern = new RegExp(`^${escaped(value)}`, pattern.flags);
  const namesEscape = query.text.includes('\\');
  return (token) => {
    const shown = token.isString ? `"${token.text}"` : token.text;
    if (pattern.test(shown) || (namesEscape && pattern.test(token.spelled))) return true;
    if (!keyPattern || !token.isKey || !keyPattern.test(shown)) return false;
    return valuePattern.test(token.value?.() ?? '');
  };
}

/** Text that every matching token's meaning holds; empty where there is none. */
export function requiredText({ text, regex }: SearchQuery): string {
  if (regex) return '';
  const pieces = (MEMBER.exec(text)?.[1] ?? text).split('"');
  return pieces.reduce((longest, piece) => (piece.length > longest.length ? piece : longest));
}

function escaped(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&');
}
