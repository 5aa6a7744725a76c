import { isInteger } from '../value/numbers';
import { doubleOf, numberOf, spellingOf, type JsonNumber } from '../value/value';

const JSON_NUMBER = /^-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?$/;

const OPERATORS = {
  Plus: (left, right) => left + right,
  Minus: (left, right) => left - right,
  Multiply: (left, right) => left * right,
  Star: (left, right) => left * right,
  Divide: (left, right) => left / divisor(right),
  Div: (left, right) => Math.floor(left / divisor(right)),
  Modulo: (left, right) => left % divisor(right),
} satisfies Record<string, (left: number, right: number) => number>;

function divisor(number: number): number {
  if (number === 0) throw new Error('not-a-number: divide by zero');
  return number;
}

export function negate(number: JsonNumber): JsonNumber {
  const text = spellingOf(number);
  if (text === '0') return number;
  return numberOf(text.startsWith('-') ? text.slice(1) : `-${text}`);
}

export function absolute(number: JsonNumber): JsonNumber {
  return spellingOf(number).startsWith('-') ? negate(number) : number;
}

/** All that a query does in floating point. A result too large for a double is null. */
export class Arithmetic {
  /** Whether a result may have been rounded. */
  isUsed = false;

  operate(operator: keyof typeof OPERATORS, left: JsonNumber, right: JsonNumber): number | null {
    return this.#result(OPERATORS[operator](doubleOf(left), doubleOf(right)));
  }

  sum(numbers: JsonNumber[], divideBy = 1): number | null {
    const total = numbers.reduce<number>((sum, number) => sum + doubleOf(number), 0);
    return this.#result(total / divideBy);
  }

  round(number: JsonNumber, direction: (double: number) => number): JsonNumber | null {
    if (typeof number === 'number') return direction(number);
    if (!isInteger(number)) return this.#result(direction(doubleOf(number)));
    return numberOf(number.text.replace(/\.0+$/, ''));
  }

  /** Text that is a JSON number keeps its digits. Others, such as `007`, are read as doubles. */
  read(text: string): JsonNumber | null {
    if (JSON_NUMBER.test(text)) return numberOf(text);
    return text.trim() === '' || Number.isNaN(Number(text)) ? null : this.#result(Number(text));
  }

  #result(double: number): number | null {
    this.isUsed = true;
    return Number.isFinite(double) ? double : null;
  }
}
