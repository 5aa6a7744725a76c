/** A stretch of text, or one character that would not be seen, with the escape that names it. */
export interface Piece {
  text: string;
  escape?: string;
}

// Tabs and line ends show as layout, and U+3000 is the ordinary space of Chinese and Japanese.
const INVISIBLE = String.raw`(?![ \t\n\r\u3000])[\p{Cc}\p{Cf}\p{Cs}\p{Z}\p{Default_Ignorable_Code_Point}]`;

const PICTURE = String.raw`\p{Extended_Pictographic}[\p{Emoji_Modifier}\uFE0E\uFE0F]?`;
const JOINING_SCRIPT = ['Arabic', 'Syriac', 'Devanagari', 'Bengali', 'Gurmukhi', 'Gujarati']
  .concat('Oriya', 'Tamil', 'Telugu', 'Kannada', 'Malayalam', 'Sinhala')
  .map((script) => String.raw`\p{Script=${script}}`)
  .join('');

/** Sequences in which an invisible character does visible work. */
const INTACT = [
  String.raw`\u{1F3F4}[\u{E0061}-\u{E007A}]{5}\u{E007F}`, // The flag of a region
  String.raw`[#*0-9]\uFE0F\u20E3`, // A keycap
  String.raw`${PICTURE}(?:\u200D${PICTURE})*`,
  String.raw`(?<=[${JOINING_SCRIPT}])[\u200C\u200D](?=[${JOINING_SCRIPT}])`,
];

/** Printable, with no backslash. */
const SIMPLE_ASCII = /^[ -[\]-~]*$/;
/** The blocks that Unicode sets aside for such scripts. */
const RIGHT_TO_LEFT =
  /[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufeff\u{10800}-\u{10fff}\u{1e800}-\u{1efff}]/u;
const ANY_INVISIBLE = new RegExp(INVISIBLE, 'u');
/** Made on first use: its Unicode classes take over a millisecond to read. */
let sequences: RegExp | undefined;

const SHORT_ESCAPES: Record<string, string> = {
  '"': '\\"',
  '\\': '\\\\',
  '\b': '\\b',
  '\f': '\\f',
  '\n': '\\n',
  '\r': '\\r',
  '\t': '\\t',
};

export function hasInvisible(text: string): boolean {
  return ANY_INVISIBLE.test(text);
}

/** Splits a text around its invisible characters. */
export function splitInvisible(text: string): Piece[] {
  if (!hasInvisible(text)) return [{ text }];
  sequences ??= new RegExp(`${INTACT.join('|')}|(${INVISIBLE})`, 'gu');
  const pieces: Piece[] = [];
  let done = 0;
  for (const { 1: character, index } of text.matchAll(sequences)) {
    if (character === undefined) continue;
    if (index > done) pieces.push({ text: text.slice(done, index) });
    pieces.push({ text: character, escape: escapeUnits(character) });
    done = index + character.length;
  }
  if (done < text.length) pieces.push({ text: text.slice(done) });
  return pieces;
}

/** A text with its invisible characters spelled as escapes, for use inside a sentence. */
export function visible(text: string): string {
  return spellOut(splitInvisible(text));
}

/** Pieces as plain text, where escapes cannot have an element of their own. */
export function spellOut(pieces: Piece[]): string {
  return pieces.map(({ text, escape }) => escape ?? text).join('');
}

/** A decoded string as it is shown between quotes: with only the escapes that JSON cannot do without. */
export function readableString(decoded: string): Piece[] {
  return splitInvisible(escapeShort(decoded));
}

/**
 * A whole string token as `readableString` shows it, with its quotes. Absent if it cannot be bare
 * text: it has an invisible character, or one that runs right to left and would reorder its row.
 */
export function plainSpelling(token: string): string | undefined {
  if (SIMPLE_ASCII.test(token)) return token;
  const text = escapeShort(JSON.parse(token) as string);
  return RIGHT_TO_LEFT.test(text) || hasInvisible(text) ? undefined : `"${text}"`;
}

function escapeShort(decoded: string): string {
  return decoded.replace(/["\\\b\f\n\r\t]/g, (found) => SHORT_ESCAPES[found] ?? '');
}

function escapeUnits(character: string): string {
  return character
    .split('')
    .map((unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`)
    .join('');
}
