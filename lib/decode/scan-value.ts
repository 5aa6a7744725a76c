/** How far a text is JSON: to the end of one value, or to the token that is wrong. */
export interface Scan {
  valid: boolean;
  end: number;
}

const SPACE = /[ \t\r\n]*/y;
const NUMBER_OR_WORD = /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?|true|false|null/y;
const ESCAPE = /\\(?:["\\/bfnrt]|u[0-9a-fA-F]{4})/y;
const CLOSERS: Record<string, string | undefined> = { '{': '}', '[': ']' };

/** Checks one RFC 8259 value, without recursion and without building it. */
export function scanValue(text: string, start: number): Scan {
  const closers: string[] = [];
  let at = start;
  for (;;) {
    if (closers.at(-1) === '}') {
      const key = scanKey(text, at);
      if (!key.valid) return key;
      at = key.end;
    }
    const closer = CLOSERS[text.charAt(at)];
    if (closer) {
      closers.push(closer);
      at = skipSpace(text, at + 1);
      if (text[at] !== closer) continue;
    } else {
      const scalar =
        text[at] === '"' ? scanString(text, at) : scanPattern(NUMBER_OR_WORD, text, at);
      if (!scalar.valid) return scalar;
      at = scalar.end;
    }
    for (; closers.length > 0; closers.pop(), at++) {
      at = skipSpace(text, at);
      if (text[at] !== closers.at(-1)) break;
    }
    if (closers.length === 0) return { valid: true, end: at };
    if (text[at] !== ',') return { valid: false, end: at };
    at = skipSpace(text, at + 1);
  }
}

export function skipSpace(text: string, at: number): number {
  return text.charCodeAt(at) > 0x20 ? at : scanPattern(SPACE, text, at).end;
}

/** The pattern must be sticky. */
export function scanPattern(pattern: RegExp, text: string, at: number): Scan {
  pattern.lastIndex = at;
  return pattern.test(text) ? { valid: true, end: pattern.lastIndex } : { valid: false, end: at };
}

/** A key and its colon, up to the value. */
function scanKey(text: string, start: number): Scan {
  const key = text[start] === '"' ? scanString(text, start) : { valid: false, end: start };
  if (!key.valid) return key;
  const colon = skipSpace(text, key.end);
  if (text[colon] !== ':') return { valid: false, end: colon };
  return { valid: true, end: skipSpace(text, colon + 1) };
}

function scanString(text: string, start: number): Scan {
  let at = start + 1;
  while (text.charCodeAt(at) >= 0x20) {
    if (text[at] === '"') return { valid: true, end: at + 1 };
    if (text[at] === '\\') {
      const escape = scanPattern(ESCAPE, text, at);
      if (!escape.valid) return escape;
      at = escape.end;
    } else at++;
  }
  return { valid: false, end: at };
}
