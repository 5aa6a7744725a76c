import { LINE_FEED } from '../document/bytes';

const BOM = Uint8Array.of(0xef, 0xbb, 0xbf);

/** What the page knows about a body that has arrived whole. */
export interface Evidence {
  /** The page's text, as UTF-8. */
  shown: Blob;
  /** The byte count that the network reported, if it did. */
  sentSize: number | undefined;
  /** The encoding of the bytes sent, as far as `shown` reflects it. */
  charset: string;
  sawReplacement: boolean;
  /** Bytes that may be this response, from somewhere that costs no request. */
  findCopy(): Promise<Blob | undefined>;
}

export type Fidelity =
  | { kind: 'exact' }
  /** Only line endings or a byte order mark were lost: the tree is the same. */
  | { kind: 'respaced'; original: Blob }
  /** Chrome replaced NUL or bytes that are not UTF-8: `original` is the document to show. */
  | { kind: 'replaced'; original: Blob }
  | { kind: 'converted'; charset: string; original?: Blob }
  | { kind: 'differs' }
  /** Chrome read the body as HTML, and may have taken parts of its strings for markup. */
  | { kind: 'parsed' }
  /** `original` is the answer to a second request, and the document to show. */
  | { kind: 'refetched'; original: Blob };

/** Works out whether the page's text is the bytes that were sent, and recovers them if it can. */
export async function checkFidelity(evidence: Evidence): Promise<Fidelity> {
  const { shown, sentSize, charset, sawReplacement } = evidence;
  const isUtf8 = charset.toLowerCase() === 'utf-8';
  if (isUtf8 && sentSize === shown.size && !sawReplacement) return { kind: 'exact' };

  const original = await findVerifiedCopy(evidence);
  // Chrome takes the mark of UTF-32 for that of UTF-16, and replaces the zeros that follow.
  if (!isUtf8 && !original && sawReplacement) return { kind: 'differs' };
  if (!isUtf8) return { kind: 'converted', charset, original };
  if (original) {
    if (sawReplacement && !(await isCleanUtf8(original))) return { kind: 'replaced', original };
    return original.size === shown.size ? { kind: 'exact' } : { kind: 'respaced', original };
  }
  if (sentSize === undefined || sentSize === shown.size) return { kind: 'exact' };
  const restored = sawReplacement ? undefined : await restore(shown, sentSize - shown.size);
  return restored ? { kind: 'respaced', original: restored } : { kind: 'differs' };
}

/** A copy counts only if Chrome would have made this very text of it. */
async function findVerifiedCopy(evidence: Evidence): Promise<Blob | undefined> {
  const { shown, sentSize, charset } = evidence;
  const copy = await evidence.findCopy();
  if (!copy || (sentSize !== undefined && copy.size !== sentSize)) return undefined;
  const asChromeReads = (text: string): string =>
    text.replace(/\r\n?/g, '\n').replaceAll('\0', '\ufffd');

  // Both sides are normalized, because Chrome's JSON page keeps what its text page does not.
  const expected = normalized(shown, 'utf-8', asChromeReads);
  let ahead = '';
  for await (const text of normalized(copy, charset, asChromeReads)) {
    while (ahead.length < text.length) {
      const next = await expected.next();
      if (next.done) return undefined;
      ahead += next.value;
    }
    if (!ahead.startsWith(text)) return undefined;
    ahead = ahead.slice(text.length);
  }
  for await (const text of expected) ahead += text;
  return ahead === '' ? copy : undefined;
}

async function* normalized(
  blob: Blob,
  charset: string,
  normalize: (text: string) => string,
): AsyncGenerator<string> {
  const decoder = new TextDecoder(charset);
  let held = '';
  for await (const bytes of piecesOf(blob)) {
    const text = held + decoder.decode(bytes, { stream: true });
    held = text.endsWith('\r') ? '\r' : '';
    yield normalize(held ? text.slice(0, -1) : text);
  }
  yield normalize(held + decoder.decode());
}

async function isCleanUtf8(blob: Blob): Promise<boolean> {
  const decoder = new TextDecoder('utf-8', { fatal: true });
  try {
    for await (const bytes of piecesOf(blob)) {
      if (decoder.decode(bytes, { stream: true }).includes('\0')) return false;
    }
    decoder.decode();
    return true;
  } catch {
    return false;
  }
}

/** Puts back a carriage return on every line, a byte order mark, or both, if the count says so. */
async function restore(shown: Blob, missing: number): Promise<Blob | undefined> {
  let lines = 0;
  for await (const bytes of piecesOf(shown)) {
    for (let at = bytes.indexOf(LINE_FEED); at >= 0; at = bytes.indexOf(LINE_FEED, at + 1)) lines++;
  }
  if (missing === lines + BOM.length) return new Blob([BOM, await withCarriageReturns(shown)]);
  // Three missing bytes could be a byte order mark, or three carriage returns.
  if (missing === BOM.length) return lines < BOM.length ? new Blob([BOM, shown]) : undefined;
  return missing === lines ? withCarriageReturns(shown) : undefined;
}

async function withCarriageReturns(blob: Blob): Promise<Blob> {
  const parts: Blob[] = [];
  for await (const text of normalized(blob, 'utf-8', (text) => text.replaceAll('\n', '\r\n'))) {
    parts.push(new Blob([text]));
  }
  return new Blob(parts);
}

/** A Blob's bytes, in pieces small enough to handle between two frames. */
export async function* piecesOf(blob: Blob, size = 2 ** 20): AsyncGenerator<Uint8Array> {
  for (let offset = 0; offset < blob.size; offset += size) {
    yield new Uint8Array(await blob.slice(offset, offset + size).arrayBuffer());
  }
}
