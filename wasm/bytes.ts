export const enum Byte {
  Tab = 0x09,
  LineFeed = 0x0a,
  Return = 0x0d,
  Space = 0x20,
  Quote = 0x22,
  Plus = 0x2b,
  Comma = 0x2c,
  Minus = 0x2d,
  Point = 0x2e,
  Slash = 0x2f,
  Zero = 0x30,
  Colon = 0x3a,
  Backslash = 0x5c,
  CloseBracket = 0x5d,
  B = 0x62,
  E = 0x65,
  F = 0x66,
  N = 0x6e,
  R = 0x72,
  T = 0x74,
  U = 0x75,
  OpenBrace = 0x7b,
  CloseBrace = 0x7d,
}

/** Setting this bit lowers a letter's case, and turns a bracket into its brace. */
export const CASE_BIT: i32 = 0x20;

@inline
export function byteAt(at: usize): i32 {
  return <i32>load<u8>(at);
}

@inline
export function isDigit(byte: i32): bool {
  return <u32>(byte - Byte.Zero) <= 9;
}
