import { DecodeError, findingOf, type Finding } from '../finding';
import type { ConvertContext, StreamConverter, Stretch } from '../format';
import type { JsonWriter } from '../json-writer';
import { Input, StretchEnded } from './item';
import { resemblesText } from './resembles';

/** Turns one top-level item after another into JSON. */
export interface ValueWriter {
  readonly output: JsonWriter;
  readonly findings: Finding[];
  /** If the stretch ends first, it throws StretchEnded, and is called again with the next. */
  writeValue(input: Input): void;
}

/** In bytes of JSON. A record is kept back until it is whole, unless it grows past this. */
const MAX_KEPT_BACK = 8_000_000;

/** One item becomes a JSON value, and several become JSON Lines. */
export class ItemStream implements StreamConverter {
  readonly #context: ConvertContext;
  readonly #writer: ValueWriter;
  /** The length of the output up to the end of its last whole record, and what has been given out. */
  #complete = 0;
  #given = 0;
  #isInValue = false;
  #isDamaged = false;
  #mayBeText = false;

  constructor(context: ConvertContext, writer: ValueWriter) {
    this.#context = context;
    this.#writer = writer;
  }

  get findings(): Finding[] {
    return this.#writer.findings;
  }

  write(stretch: Stretch): { used: number; json: Uint8Array[] } {
    const { bytes, offset, isLast } = stretch;
    if (this.#isDamaged) return { used: bytes.length, json: [] };
    if (offset === 0) {
      if (bytes.length === 0 && isLast) throw new DecodeError('binary-empty', 0);
      // All ASCII is a valid run of MessagePack integers, which nobody means by it.
      this.#mayBeText = this.#context.format === undefined && resemblesText(bytes);
    }
    const input = new Input(stretch, this.#context.size);
    try {
      while (input.left > 0 || this.#isInValue) this.#writeValue(input);
    } catch (error) {
      if (error instanceof StretchEnded) return { used: input.resumeAt, json: this.#take() };
      this.#keepRecordsBefore(error);
    }
    return { used: bytes.length, json: this.#take() };
  }

  #writeValue(input: Input): void {
    const { output, findings } = this.#writer;
    const needsProof = this.#context.guessed || this.#mayBeText;
    if (!this.#isInValue && this.#complete > 0) {
      input.start = input.at;
      if (needsProof) throw input.unexpected();
      output.ascii('\n');
    }
    this.#isInValue = true;
    this.#writer.writeValue(input);
    this.#isInValue = false;
    if (needsProof && findings.length > 0) throw new DecodeError('dialect-absent', 0);
    this.#complete = output.length;
  }

  #keepRecordsBefore(error: unknown): void {
    const finding = findingOf(error);
    if (this.#mayBeText) throw new DecodeError('binary-is-text', 0);
    if (this.#context.guessed || this.#complete === 0 || this.#given > this.#complete) throw error;
    this.findings.push(finding);
    this.#isDamaged = true;
  }

  #take(): Uint8Array[] {
    const { output } = this.#writer;
    const isLong = output.length - this.#complete > MAX_KEPT_BACK;
    this.#given = isLong && !this.#isDamaged ? output.length : this.#complete;
    return output.take(this.#given);
  }
}
