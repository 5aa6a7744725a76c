export interface Stretch {
  text: string;
  /** It must be laid out by itself, or it would change places with its neighbours. */
  isolated: boolean;
}

/** Letters and digits that run from right to left, and the controls that make others do so. */
const RIGHT_TO_LEFT =
  /[\u0590-\u08ff\u200f\u202b\u202e\ufb1d-\ufdff\ufe70-\ufefc\u{10800}-\u{10fff}\u{1e800}-\u{1efff}]/u;
const QUOTE = /((?<=(?<!\\)(?:\\\\)*)")/;
const DELIMITER = /([,:;=|'<>()[\]{}\t]\s*)/;

function hasRightToLeft(text: string): boolean {
  return RIGHT_TO_LEFT.test(text);
}

/**
 * Splits a row of source text so that its tokens are drawn in their order. A row may start inside a
 * string, so every quote ends a stretch, whether it opens or closes one.
 */
export function splitIsolates(text: string): Stretch[] {
  if (!hasRightToLeft(text)) return [{ text, isolated: false }];
  // The parts come in fours: outside a string, a quote, inside, a quote.
  const parts = text
    .split(QUOTE)
    .flatMap((part, at) => (at % 4 === 0 ? part.split(DELIMITER) : part));
  const stretches: Stretch[] = [];
  for (const part of parts) {
    const isolated = hasRightToLeft(part);
    const last = stretches.at(-1);
    if (last && !last.isolated && !isolated) last.text += part;
    else stretches.push({ text: part, isolated });
  }
  return stretches;
}
