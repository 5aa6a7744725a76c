import { joined } from '../decode/encoding';
import { BACKSLASH, decodeUtf8, LINE_FEED, QUOTE } from '../document/bytes';
import { Formatter } from '../document/formatter';
import type { OutputOptions } from '../document/output-options';
import { meaningOf } from '../document/token';
import { printable, toTerminal, write } from './terminal';

const encoder = new TextEncoder();

/** Takes JSON Lines, and writes each string bare and each other value in the layout asked for. */
export class RawLines {
  readonly #formatter: Formatter;
  readonly #newline: Uint8Array;
  readonly #endsWithNewline: boolean;
  readonly #parts: Uint8Array[] = [];
  /** The pieces so far of the line being read, if it is a string. */
  #string: Uint8Array[] | undefined;
  #isLineStart = true;
  /** A line ending that is written only if more follows. */
  #withheld: Uint8Array = new Uint8Array(0);

  constructor(options: OutputOptions) {
    const emit = (part: Uint8Array): number => this.#parts.push(part);
    this.#formatter = new Formatter({ ...options, finalNewline: true }, emit, { records: 2 });
    this.#newline = encoder.encode(options.lineEnding === 'crlf' ? '\r\n' : '\n');
    this.#endsWithNewline = options.finalNewline;
  }

  /** A chunk may end anywhere, but the last must end a line. */
  write(bytes: Uint8Array): void {
    for (let at = 0; at < bytes.length;) {
      if (this.#isLineStart && bytes[at] === QUOTE) this.#string = [];
      const lineFeed = bytes.indexOf(LINE_FEED, at);
      const end = lineFeed < 0 ? bytes.length : lineFeed + 1;
      if (this.#string) this.#string.push(bytes.subarray(at, end));
      else this.#formatter.write(bytes, at, end);
      this.#isLineStart = lineFeed >= 0;
      if (this.#isLineStart) this.#endLine();
      at = end;
    }
    this.#flush();
  }

  #endLine(): void {
    if (!this.#string) return this.#formatter.flush();
    this.#parts.push(bare(joined(this.#string).subarray(0, -1)), this.#newline);
    this.#string = undefined;
  }

  #flush(): void {
    if (this.#parts.length === 0) return;
    const text = joined([this.#withheld, ...this.#parts.splice(0)]);
    const end = text.length - (this.#endsWithNewline ? 0 : this.#newline.length);
    write(text.subarray(0, end));
    this.#withheld = text.slice(end);
  }
}

/** On a terminal, the control characters that could drive it stay escaped. */
function bare(token: Uint8Array): Uint8Array {
  if (!toTerminal && !token.includes(BACKSLASH)) return token.subarray(1, -1);
  const text = meaningOf(decodeUtf8(token));
  return encoder.encode(toTerminal ? text.replace(/[^\n\t]+/g, printable) : text);
}
