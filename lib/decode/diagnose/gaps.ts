import { encodeUtf8, HASH, isWhitespace, POINT, SLASH, STAR } from '../../document/bytes';
import { characterLength, END, type Scan } from './scan';

const INVISIBLE = /[\p{Cc}\p{Cf}\p{Z}]/u;

/** Steps over what lies between tokens: white space, and the comments and blanks that pass for it. */
export function skipGap(scan: Scan): void {
  while (!scan.full) {
    scan.at = scan.afterSpace(scan.at);
    if (startsComment(scan, scan.at)) skipComment(scan);
    else if (isInvisible(scan, scan.at)) skipInvisible(scan);
    else return;
  }
}

/** Steps over a `...` that stands for members that were left out, and the comma after it. */
export function skipEllipsis(scan: Scan): boolean {
  if (scan.byte !== POINT && scan.byte < 0x80) return false;
  const ellipsis = /^(?:\.{3,}|…)(?:\s*,|(?=\s*[\]}]|\s*$|[ \t\r]*\n))/.exec(scan.peek())?.[0];
  if (ellipsis) scan.discard('unquoted-text', scan.at + encodeUtf8(ellipsis).length);
  return ellipsis !== undefined;
}

export function startsComment({ bytes }: Scan, at: number): boolean {
  if (bytes[at] === SLASH) return bytes[at + 1] === SLASH || bytes[at + 1] === STAR;
  // `#fff` after a colon is more likely a colour without its quotes.
  return (
    bytes[at] === HASH && (at === 0 || isWhitespace(bytes[at + 1]) || isWhitespace(bytes[at - 2]))
  );
}

export function isInvisible(scan: Scan, at: number): boolean {
  const byte = scan.bytes[at] ?? END;
  if (byte === END || (byte >= 0x20 && byte < 0x7f) || isWhitespace(byte)) return false;
  return INVISIBLE.test(scan.character(at));
}

function skipComment(scan: Scan): void {
  const { bytes, at } = scan;
  if (bytes[at] !== SLASH || bytes[at + 1] !== STAR) {
    return scan.discard('comment', scan.trimmed(at, scan.lineEnd()));
  }
  let slash = bytes.indexOf(SLASH, at + 3);
  while (slash >= 0 && bytes[slash - 1] !== STAR) slash = bytes.indexOf(SLASH, slash + 1);
  scan.cutShort = slash < 0;
  if (slash < 0) scan.discard('unclosed-comment', bytes.length);
  else scan.discard('comment', slash + 1);
}

/** A run of them is one problem, also where ordinary spaces are mixed in. */
function skipInvisible(scan: Scan): void {
  const start = scan.at;
  while (isInvisible(scan, scan.at) || scan.byte === 0x20) {
    scan.at += characterLength(scan.bytes, scan.at);
  }
  const end = scan.trimmed(start, scan.at);
  scan.report('invisible-character', start, end);
  scan.edit(start, end, scan.text(start, end).replace(/\P{Z}/gu, '').replace(/\p{Z}/gu, ' '));
}
