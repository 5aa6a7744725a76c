import {
  BACKSLASH,
  CLOSE_BRACE,
  CLOSE_BRACKET,
  isCloser,
  isOpener,
  LINE_FEED,
  OPEN_BRACE,
  QUOTE,
} from '../../document/bytes';
import type { Scan } from './scan';

interface Container {
  start: number;
  closer: number;
  /** Its opening brace is missing and has been reported, so its closing one may be missing too. */
  assumed: boolean;
  /** Where each key was first seen. */
  keys?: Map<string, number>;
}

/** Later keys of one object are compared with these, but not with each other. */
const MAX_REMEMBERED_KEYS = 1_000_000;

/** The open objects and arrays, and the guesses that put wrong brackets right. */
export class Containers {
  readonly #scan: Scan;
  readonly #open: Container[] = [];
  /** Closers yet to come, less those needed. Counted once, at the first wrong bracket. */
  #surplus: number | undefined;

  constructor(scan: Scan) {
    this.#scan = scan;
  }

  get innermost(): Container | undefined {
    return this.#open[this.#open.length - 1];
  }

  get inObject(): boolean {
    return this.innermost?.closer === CLOSE_BRACE;
  }

  /** The rest of the text has as many closing brackets as are needed. */
  get isBalanced(): boolean {
    return this.#spare() === 0;
  }

  open(): void {
    const closer = this.#scan.byte === OPEN_BRACE ? CLOSE_BRACE : CLOSE_BRACKET;
    this.#open.push({ start: this.#scan.at++, closer, assumed: false });
  }

  assumeObject(key: number): void {
    this.#scan.report('missing-brace', key, this.#scan.at);
    this.#scan.edit(key, key, '{');
    this.#open.push({ start: key, closer: CLOSE_BRACE, assumed: true });
  }

  noteKey(key: string, start: number): void {
    const keys = (this.innermost!.keys ??= new Map());
    const first = keys.get(key);
    if (first !== undefined) this.#scan.report('duplicate-key', start, this.#scan.at, first);
    else if (keys.size < MAX_REMEMBERED_KEYS) keys.set(key, start);
  }

  /** Reads a closing bracket, whichever it is. */
  close(): void {
    const scan = this.#scan;
    const { at, byte } = scan;
    if (this.innermost?.assumed && byte !== CLOSE_BRACE) this.#closeAt(at);
    const inner = this.innermost;
    if (!inner) return scan.discard('extra-bracket', at + 1);
    if (inner.closer === byte) this.#open.pop();
    else this.#closeWrongly(inner);
    scan.at++;
  }

  /** Ends the innermost container at `end`, if it lacks a closer and its parent is the other kind. */
  closeForgotten(end: number): boolean {
    const [inner, outer] = [this.innermost, this.#open.at(-2)];
    if (!inner || !outer || inner.closer === outer.closer || this.#spare() >= 0) return false;
    this.#scan.report('unclosed-bracket', end, end, inner.start);
    this.#closeAt(end);
    this.#surplus = this.#spare() + 1;
    return true;
  }

  /** In JSON Lines, a brace that starts a line starts a record, however the last one ended. */
  closeRecord(end: number): boolean {
    const { bytes, at, byte } = this.#scan;
    const startsLine = byte === OPEN_BRACE && bytes[at - 1] === LINE_FEED;
    if (!startsLine || this.#open[0]?.closer !== CLOSE_BRACE) return false;
    this.#scan.report('unclosed-bracket', end, end, this.innermost?.start);
    if (this.#surplus !== undefined) this.#surplus += this.#open.length;
    while (this.innermost) this.#closeAt(end);
    return true;
  }

  /** At the end of the text. */
  finish(end: number): void {
    const unclosed = this.#open.findLast(({ assumed }) => !assumed);
    if (unclosed && !this.#scan.cutShort) this.#scan.report('truncated', end, end, unclosed.start);
    while (this.innermost) this.#closeAt(end);
  }

  #closeWrongly(inner: Container): void {
    const scan = this.#scan;
    const { at, byte } = scan;
    const wanted = String.fromCharCode(inner.closer);
    const closesOuter = this.#open.at(-2)?.closer === byte;
    const next = scan.afterSpace(at + 1);
    const spare = this.#spare();
    scan.report('mismatched-bracket', at, at + 1, inner.start);
    if (spare > 0) {
      scan.edit(at, at + 1, '');
      this.#surplus = spare - 1;
    } else if (spare < 0 && closesOuter) {
      this.#closeAt(at);
      this.#open.pop();
      this.#surplus = spare + 1;
    } else {
      scan.edit(at, at + 1, wanted);
      this.#open.pop();
      const swapped = closesOuter && scan.bytes[next] === inner.closer;
      if (!swapped) return;
      scan.edit(next, next + 1, String.fromCharCode(byte));
      this.#open.pop();
      scan.at = next;
    }
  }

  #closeAt(offset: number): void {
    this.#scan.edit(offset, offset, String.fromCharCode(this.#open.pop()!.closer));
  }

  #spare(): number {
    return (this.#surplus ??= closersAhead(this.#scan) - this.#open.length);
  }
}

function closersAhead({ bytes, at }: Scan): number {
  let count = 0;
  let inString = false;
  for (; at < bytes.length; at++) {
    const byte = bytes[at];
    if (byte === QUOTE) inString = !inString;
    else if (byte === LINE_FEED) inString = false;
    else if (inString) at += Number(byte === BACKSLASH);
    else count += Number(isCloser(byte)) - Number(isOpener(byte));
  }
  return count;
}
