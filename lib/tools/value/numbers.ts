import { doubleOf, spellingOf, type JsonNumber } from './value';

/** `sign × 0.digits × 10^exponent`, with no zero at either end of `digits`. */
interface Decimal {
  sign: -1 | 0 | 1;
  digits: string;
  exponent: bigint;
}

function decimalOf(number: JsonNumber): Decimal {
  const [mantissa = '', power = '0'] = spellingOf(number).split(/e/i);
  const [whole = '', fraction = ''] = mantissa.replace('-', '').split('.');
  const all = whole + fraction;
  const first = all.search(/[1-9]/);
  if (first < 0) return { sign: 0, digits: '', exponent: 0n };
  let end = all.length;
  while (all[end - 1] === '0') end--;
  return {
    sign: mantissa.startsWith('-') ? -1 : 1,
    digits: all.slice(first, end),
    exponent: BigInt(power) + BigInt(whole.length - first),
  };
}

/** Orders numbers by their exact decimal values: `1.0` equals `1`, and `-0` equals `0`. */
export function compareNumbers(left: JsonNumber, right: JsonNumber): number {
  // Rounding keeps order, so the digits matter only where the doubles are equal.
  const order = Math.sign(doubleOf(left) - doubleOf(right));
  if (order || (typeof left === 'number' && typeof right === 'number')) return order || 0;
  const [a, b] = [decimalOf(left), decimalOf(right)];
  if (a.sign !== b.sign) return Math.sign(a.sign - b.sign);
  if (a.exponent !== b.exponent) return a.exponent < b.exponent ? -a.sign : a.sign;
  if (a.digits === b.digits) return 0;
  return a.digits < b.digits ? -a.sign : a.sign;
}

/** A text that is the same for two numbers exactly when they are equal. */
export function canonicalNumber(number: JsonNumber): string {
  const { sign, digits, exponent } = decimalOf(number);
  return sign === 0 ? '0' : `${sign < 0 ? '-' : ''}0.${digits}e${exponent}`;
}

export function isInteger(number: JsonNumber): boolean {
  if (typeof number === 'number') return Number.isInteger(number);
  const { digits, exponent } = decimalOf(number);
  return BigInt(digits.length) <= exponent;
}

/** Whether `number / unit` is an integer, in exact decimals. The unit must not be zero. */
export function isMultiple(number: JsonNumber, unit: JsonNumber): boolean {
  const [a, b] = [decimalOf(number), decimalOf(unit)];
  if (a.sign === 0) return true;
  // With both written as whole digits times a power of ten, this is how the powers differ.
  const zeros = a.exponent - BigInt(a.digits.length) - (b.exponent - BigInt(b.digits.length));
  if (zeros < 0n) return false;
  // Each zero adds a factor 2 and a factor 5, and the unit has fewer than four of either per digit.
  const useful = BigInt(b.digits.length * 4);
  return (BigInt(a.digits) * 10n ** (zeros < useful ? zeros : useful)) % BigInt(b.digits) === 0n;
}

/** Whether the number comes back from a JavaScript number with its value, if not its spelling. */
export function survivesAsDouble(number: JsonNumber): boolean {
  const double = doubleOf(number);
  return Number.isFinite(double) && compareNumbers(number, double) === 0;
}
