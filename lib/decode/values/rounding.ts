/** A double keeps any 15 digits, and is never printed with more than 17. */
const ALWAYS_KEPT = 15;
const MOST_PRINTED = 17;

/** A number's size as its significant digits, and the power of ten before the first of them. */
function decimalOf(text: string): { digits: string; power: number } {
  const [, whole = '', fraction = '', exponent = '0'] =
    /^-?(\d+)(?:\.(\d*))?(?:e([+-]?\d+))?/i.exec(text) ?? [];
  const all = whole + fraction;
  const significant = /[1-9](?:\d*[1-9])?/.exec(all);
  if (!significant) return { digits: '', power: 0 };
  return { digits: significant[0], power: whole.length - significant.index + Number(exponent) };
}

/** What JavaScript prints after reading a JSON number, where that is another number. */
export function roundedByJavaScript(text: string): string | undefined {
  if (text.length <= ALWAYS_KEPT && !/e/i.test(text)) return undefined;
  const printed = String(Number(text));
  if (printed.endsWith('Infinity')) return printed;
  const [written, read] = [decimalOf(text), decimalOf(printed)];
  return written.digits === read.digits && written.power === read.power ? undefined : printed;
}

/** Whether the beginning of a number already has more digits than JavaScript keeps. */
export function hasTooManyDigits(beginning: string): boolean {
  return decimalOf(beginning).digits.length > MOST_PRINTED;
}
