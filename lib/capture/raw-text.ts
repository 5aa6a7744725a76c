import type { Body } from './body';
import { piecesOf } from './fidelity';

/** Chrome lays out this much text without a pause that anyone would notice. */
const PLAIN_BYTES = 2 ** 18;
const BLOCK_LENGTH = 2 ** 16;
// An inline block adds no line break to copied text, and is laid out only when near the screen.
const BLOCK_STYLE =
  'display:inline-block;inline-size:100%;vertical-align:top;' +
  'content-visibility:auto;contain-intrinsic-block-size:auto 8000px';

/** Writes the body into `target`, as it comes, until it ends or `signal` aborts. */
export async function writeRawText(
  body: Body,
  target: Element,
  signal: AbortSignal,
): Promise<void> {
  const decoder = new TextDecoder();
  let written = 0;
  let block: HTMLElement | undefined;
  let blockLength = 0;

  function writeInBlocks(text: string): void {
    while (text) {
      if (!block) {
        block = target.appendChild(document.createElement('span'));
        block.style.cssText = BLOCK_STYLE;
        blockLength = 0;
      }
      const cut = cutPoint(text, BLOCK_LENGTH - blockLength);
      block.append(text.slice(0, cut));
      blockLength += cut;
      text = text.slice(cut);
      if (text) block = undefined;
    }
  }

  for await (const chunk of body.follow()) {
    for await (const bytes of piecesOf(chunk)) {
      if (signal.aborted) return;
      const text = decoder.decode(bytes, { stream: true });
      written += bytes.length;
      if (Math.max(written, body.size) <= PLAIN_BYTES) target.append(text);
      else writeInBlocks(text);
    }
  }
}

/** Where to end a block: after a line if one ends in reach, and never inside a surrogate pair. */
function cutPoint(text: string, room: number): number {
  if (text.length <= room) return text.length;
  const from = Math.max(room, 0);
  const lineEnd = text.slice(from, from + BLOCK_LENGTH).indexOf('\n');
  if (lineEnd >= 0) return from + lineEnd + 1;
  return /[\udc00-\udfff]/.test(text.charAt(from)) ? from + 1 : from;
}
