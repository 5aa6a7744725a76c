/** In bytes. A larger file or paste goes to the viewer alone. */
export const EDITOR_LIMIT = 2_000_000;
/** In bytes. Indenting can multiply a document's size. */
export const FORMATTED_LIMIT = 10_000_000;

export type NoEditor = 'large' | 'not-utf8';
export type Editable =
  { text: string; reason?: undefined } | { text?: undefined; reason: NoEditor };

/** The text for the editor, unless an edit would then damage bytes that it did not touch. */
export async function editableText(body: Blob, limit = EDITOR_LIMIT): Promise<Editable> {
  if (body.size > limit) return { reason: 'large' };
  const bytes = await body.arrayBuffer();
  // UTF-16 and UTF-32 without a mark can pass for UTF-8.
  if (new Uint8Array(bytes).subarray(0, 2).includes(0)) return { reason: 'not-utf8' };
  try {
    return { text: new TextDecoder('utf-8', { fatal: true, ignoreBOM: true }).decode(bytes) };
  } catch {
    return { reason: 'not-utf8' };
  }
}

/** The line ending that edits are written with: the text's first. */
export function lineEndingOf(text: string): string {
  return /\r\n?|\n/.exec(text)?.[0] ?? '\n';
}

/** A byte offset as the editor counts: in UTF-16 units, with one for any line ending. */
export async function positionOf(body: Blob, offset: number): Promise<number> {
  const before = await body.slice(0, offset).arrayBuffer();
  const text = new TextDecoder('utf-8', { ignoreBOM: true }).decode(before);
  return text.replaceAll('\r\n', '\n').length;
}
