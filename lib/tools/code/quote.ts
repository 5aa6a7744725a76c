/** Writes one character that may not stand for itself in a string literal. */
export type Escape = (character: string) => string;

const SHORT: Record<string, string> = {
  '"': '\\"',
  '\\': '\\\\',
  '\n': '\\n',
  '\r': '\\r',
  '\t': '\\t',
};

function hex(code: number | undefined, width: number): string {
  return (code ?? 0).toString(16).padStart(width, '0');
}

/** JavaScript, Java, C# and Kotlin. */
export const escapeUnits: Escape = (character) =>
  character.replace(/[^]/g, (unit) => `\\u${hex(unit.charCodeAt(0), 4)}`);

/** Python and Go. */
export const escapePoint: Escape = (character) =>
  character.length === 1 ? escapeUnits(character) : `\\U${hex(character.codePointAt(0), 8)}`;

/** Rust and Swift, whose strings cannot hold half of a surrogate pair. */
export const escapeInBraces: Escape = (character) =>
  `\\u{${hex(character.toWellFormed().codePointAt(0), 1)}}`;

/** A string literal on one line, with nothing invisible in it. */
export function quote(text: string, escape: Escape): string {
  const special = /["\\\p{C}\p{Zl}\p{Zp}]/gu;
  return `"${text.replace(special, (character) => SHORT[character] ?? escape(character))}"`;
}
