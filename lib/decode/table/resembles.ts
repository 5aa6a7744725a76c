/** Brackets, a comment, markup, or a key with its colon. A quoted header cell is none of them. */
const STARTS_LIKE_CODE = /^\s*(?:[[{<(`]|\/[/*]|["'][^"'\n]*["']\s*:)/;

export function resemblesTable(bytes: Uint8Array, delimiter: RegExp): boolean {
  const head = new TextDecoder().decode(bytes.subarray(0, 4096));
  const [firstLine = ''] = head.trimStart().split(/[\r\n]/, 1);
  return !STARTS_LIKE_CODE.test(head) && delimiter.test(firstLine);
}
