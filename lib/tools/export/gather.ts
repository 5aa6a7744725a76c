const PART_LENGTH = 1 << 18;

/** Joins pieces, all text or all bytes, as they come: a Blob of millions of parts is slow to make. */
export function gather(pieces: Iterable<string | Uint8Array>): Blob {
  const parts: Blob[] = [];
  const buffer = new Uint8Array(PART_LENGTH);
  let filled = 0;
  let text = '';

  function flush(): void {
    parts.push(new Blob([text, buffer.subarray(0, filled)]));
    [text, filled] = ['', 0];
  }

  for (const piece of pieces) {
    if (text.length + filled + piece.length > PART_LENGTH) flush();
    if (typeof piece === 'string') {
      text += piece;
    } else if (piece.length > PART_LENGTH) {
      parts.push(new Blob([piece.slice()]));
    } else {
      buffer.set(piece, filled);
      filled += piece.length;
    }
  }
  flush();
  return new Blob(parts);
}
