import { decodeUtf8 } from '../../document/bytes';
import type { Range } from './ascii';
import type { Departure, Rewrite } from './rewrite';

export const END = -1;

/** A kind of container that a scan is inside. */
export interface Container {
  closer: number;
  /** A parenthesis follows the closer, as in `frozenset({1})`. */
  isArgument?: boolean;
}

/**
 * A place in UTF-8 text. Without a rewrite, only strict JSON is read. A scan that fails returns
 * false and leaves the cursor on the fault, as throwing would be slow over a million bad lines.
 */
export class Cursor {
  at: number;
  readonly end: number;
  readonly bytes: Uint8Array;
  readonly rewrite: Rewrite | undefined;

  constructor(bytes: Uint8Array, { start, end }: Range, rewrite?: Rewrite) {
    this.bytes = bytes;
    this.at = start;
    this.end = end;
    this.rewrite = rewrite;
  }

  /** The rewrite, if all of JSON5 is being read. */
  get json5(): Rewrite | undefined {
    const dialect = this.rewrite?.dialect;
    return dialect === 'json5' || dialect === 'javascript' ? this.rewrite : undefined;
  }

  get readsPython(): boolean {
    return this.rewrite?.dialect === 'python';
  }

  peek(ahead = 0): number {
    return this.at + ahead < this.end ? this.bytes[this.at + ahead]! : END;
  }

  /** The whole character here, and its length in bytes. */
  character(): [character: string, length: number] {
    const lead = this.peek();
    if (lead < 0x80) return lead === END ? ['', 0] : [String.fromCharCode(lead), 1];
    const length = Math.min(Math.clz32(~lead << 24), this.end - this.at);
    return [decodeUtf8(this.bytes, this.at, this.at + length), length];
  }

  take(byte: number): boolean {
    if (this.peek() !== byte) return false;
    this.at++;
    return true;
  }

  takeWord(word: string): boolean {
    for (let at = 0; at < word.length; at++) if (!this.take(word.charCodeAt(at))) return false;
    return true;
  }

  /** Returns how many bytes passed the test. */
  takeWhile(test: (byte: number) => boolean): number {
    const start = this.at;
    while (test(this.peek())) this.at++;
    return this.at - start;
  }

  /** Respells the text from `start` to here, or goes back there if the dialect forbids it. */
  respell(departure: Departure, start: number, text: string): boolean {
    if (!this.rewrite?.admit(departure, start, this.at)) {
      this.at = start;
      return false;
    }
    this.rewrite.replace(start, this.at, text);
    return true;
  }
}
