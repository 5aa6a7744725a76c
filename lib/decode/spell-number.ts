/** Turning another base into decimal takes more than linear time. */
export const MAX_RADIX_DIGITS = 10_000;

const IN_RADIX = /^([-+]?)(0x[\da-f]+|0o[0-7]+|0b[01]+)$/i;
const DECIMAL = /^([-+]?)(?=\.?\d)(\d*)(\.\d*)?(e[-+]?\d+)?$/i;

/** A number as Python or YAML writes it, in JSON's spelling and with all of its digits. */
export function decimalOf(source: string): string | undefined {
  const [, sign, whole, fraction = '', exponent = ''] =
    DECIMAL.exec(source) ?? IN_RADIX.exec(source) ?? [];
  if (whole === undefined) return undefined;
  const minus = sign === '-' ? '-' : '';
  if (/^0[xob]/i.test(whole)) {
    return whole.length - 2 > MAX_RADIX_DIGITS ? undefined : minus + BigInt(whole);
  }
  return (
    minus + (whole.replace(/^0+/, '') || '0') + (fraction === '.' ? '.0' : fraction) + exponent
  );
}
