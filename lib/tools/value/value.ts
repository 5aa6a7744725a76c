/** A number that JavaScript would spell another way, such as `1.0` or `9007199254740993`. */
export class SpelledNumber {
  constructor(readonly text: string) {}
}

export type JsonNumber = number | SpelledNumber;
/** In source order. Of duplicate keys, the last value stands in the first one's place. */
export type JsonObject = Map<string, Value>;

/** A document as objects, for the tools that need it so. Every number keeps its spelling. */
export type Value = null | boolean | string | JsonNumber | Value[] | JsonObject;

export function isNumber(value: unknown): value is JsonNumber {
  return typeof value === 'number' || value instanceof SpelledNumber;
}

export function numberOf(text: string): JsonNumber {
  const number = Number(text);
  return String(number) === text ? number : new SpelledNumber(text);
}

export function spellingOf(number: JsonNumber): string {
  return typeof number === 'number' ? String(number) : number.text;
}

/** The nearest double, which is infinite for a number such as `1E400`. */
export function doubleOf(number: JsonNumber): number {
  return typeof number === 'number' ? number : Number(number.text);
}

/** `null`, `boolean`, `number`, `string`, `array` or `object`. */
export function typeOf(value: Value): string {
  if (value === null) return 'null';
  if (Array.isArray(value)) return 'array';
  return isNumber(value) ? 'number' : typeof value;
}
