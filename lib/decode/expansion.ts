/**
 * How many bytes of JSON an input may become where one value can stand for another, as YAML's
 * aliases and CBOR's shared values do. Nine lines of such references can stand for a billion values.
 */
export function expansionLimit(inputSize: number): number {
  return Math.min(16_000_000 + 100 * inputSize, 500_000_000);
}
