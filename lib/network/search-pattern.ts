import { oneCharacterPerByte } from './blob-windows';

/** Letters with a third form that changing the case does not lead to. */
const CASE_GROUPS = ['σςΣ', 'ßẞ', 'µμΜ', 'iİ'];
const SHORT_ESCAPES: Record<string, string> = {
  '"': '\\"',
  '\\': '\\\\',
  '/': '\\/',
  '\b': '\\b',
  '\f': '\\f',
  '\n': '\\n',
  '\r': '\\r',
  '\t': '\\t',
};
const encoder = new TextEncoder();

/**
 * Matches the text in any case and any JSON spelling, in UTF-8 read as one character per byte.
 * Backslashes are either all literal or all escaped: a choice for each would take exponential time.
 */
export function searchPattern(text: string): RegExp {
  const characters = [...text];
  const spelled = (backslash: string[]): string =>
    characters.map((each) => anyOf(each === '\\' ? backslash : spellingsOf(each))).join('');
  const forms = [spelled(escapesOf('\\')), spelled([exactly('\\')])];
  return new RegExp(anyOf(forms), 'g');
}

function spellingsOf(character: string): string[] {
  const group = CASE_GROUPS.find((letters) => letters.includes(character)) ?? '';
  const cases = [character, ...group].flatMap((each) => [
    each,
    each.toLowerCase(),
    each.toUpperCase(),
  ]);
  return cases.flatMap((each) => [...escapesOf(each), exactly(each)]);
}

function escapesOf(letters: string): string[] {
  const units = letters.split('').map((unit) => {
    const digits = hexOf(unit).replace(/[a-f]/g, (digit) => `[${digit}${digit.toUpperCase()}]`);
    return `\\\\u${digits}`;
  });
  const short = SHORT_ESCAPES[letters];
  return short ? [units.join(''), exactly(short)] : [units.join('')];
}

function exactly(text: string): string {
  return oneCharacterPerByte(encoder.encode(text)).replace(/\W/g, (unit) => `\\u${hexOf(unit)}`);
}

function hexOf(unit: string): string {
  return unit.charCodeAt(0).toString(16).padStart(4, '0');
}

function anyOf(patterns: string[]): string {
  return `(?:${[...new Set(patterns)].join('|')})`;
}
