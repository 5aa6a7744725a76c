/** By code point: JavaScript's own order puts U+10000 before U+FFFF. */
export function compareStrings(left: string, right: string): number {
  let at = 0;
  while (at < left.length && left[at] === right[at]) at++;
  return (left.codePointAt(at) ?? -1) - (right.codePointAt(at) ?? -1);
}
