// Vector operands come from memory, because V8 builds a constant one again on every turn of a loop.

/** Sixteen copies of every byte value. */
const REPEATED: usize = memory.data(256 * 16, 16);

for (let byte = 0; byte < 256; byte++) v128.store(byte * 16, i8x16.splat(<i8>byte), REPEATED);

@inline
export function repeated(byte: i32): v128 {
  return v128.load(REPEATED + byte * 16);
}
