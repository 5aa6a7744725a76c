/** Bytes to look for, each compared under its mask. See wasm/search/index.ts. */
export interface Anchor {
  bytes: number[];
  masks: number[];
  /** The UTF-16 units of the text in all their cases: an escape for one may hide a match. */
  units: number[];
  /** Finding the bytes proves that the whole text is there. */
  exact: boolean;
}

const encoder = new TextEncoder();
/** Cases that neither `toUpperCase` nor `toLowerCase` leads to. */
const OTHER_CASES: Record<string, string> = { Σ: 'ς', Μ: 'µ', ß: 'ẞ' };

export function anchorOf(text: string, caseSensitive: boolean, maxLength: number): Anchor {
  const anchor: Anchor = { bytes: [], masks: [], units: [], exact: true };
  let growing = true;
  for (const character of text) {
    const cases = caseSensitive ? [character] : casesOf(character);
    for (const unit of cases.join('').split('')) anchor.units.push(unit.charCodeAt(0));
    const [first = new Uint8Array(), ...others] = cases.map((each) => encoder.encode(each));
    const fits = anchor.bytes.length + first.length <= maxLength;
    const usable = fits && others.every((other) => other.length === first.length);
    // The anchor is the first run of usable characters.
    if (!usable && anchor.bytes.length > 0) growing = false;
    if (!usable || (others.length > 0 && first.length > 1)) anchor.exact = false;
    if (!usable || !growing) continue;
    first.forEach((byte, at) => {
      const mask = others.reduce((bits, other) => bits & ~(byte ^ other[at]!), 0xff);
      anchor.masks.push(mask);
      anchor.bytes.push(byte & mask);
    });
  }
  return anchor;
}

function casesOf(character: string): string[] {
  const upper = character.toUpperCase();
  const lower = character.toLowerCase();
  const cases = [character, upper, lower, upper.toLowerCase()];
  cases.push(OTHER_CASES[upper] ?? OTHER_CASES[lower] ?? character);
  return [...new Set(cases)].filter((each) => [...each].length === 1);
}
