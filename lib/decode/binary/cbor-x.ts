import { addExtension, Decoder, Tag } from 'cbor-x/index-no-eval';
import { expansionLimit } from '../expansion';
import { DecodeError, MAX_FINDINGS, type Finding } from '../finding';
import { streaming } from '../format';
import { JsonWriter } from '../json-writer';
import { readItem } from './cbor-items';
import { survey, type Survey } from './cbor-survey';
import { ObjectWriter } from './cbor-x-objects';
import { StretchEnded, type Input } from './item';
import { ItemStream, type ValueWriter } from './item-stream';
import { Walk } from './walk';

/** In bytes. cbor-x builds all the objects of an item, which take many times its size. */
const MAX_ITEM = 32_000_000;

// cbor-x would round times and decimal fractions, and build errors and regular expressions.
for (const tag of [0, 1, 4, 5, 27, 105]) readTagAs(tag, (value) => new Tag(value, tag));
// A set becomes an array, and tagged bytes are told from plain ones by their class.
readTagAs(258, (items) => items);
readTagAs(64, (bytes) => new Uint8ClampedArray(bytes as Uint8Array));

/** CBOR with records, packed values, bundled strings, shared values or typed arrays. */
export const cborX = streaming((context) => new ItemStream(context, new ExtendedWriter()));

/**
 * An object would put `"2"` before `"b"`, drop a repeated key and rename `__proto__`. So cbor-x gets
 * a new name for each key, and the keys themselves are kept aside.
 */
class KeyKeepingDecoder extends Decoder {
  keys: unknown[] = [];

  constructor() {
    super({ useRecords: true, mapsAsObjects: false, structures: [], keyMap: {} });
  }

  decodeKey(key: unknown): string {
    return `k${this.keys.push(key) - 1}`;
  }
}

/** Gives cbor-x each item that needs it and that it reads exactly. The others keep their tags. */
class ExtendedWriter implements ValueWriter {
  readonly #walk = new Walk(readItem);
  #decoder = new KeyKeepingDecoder();
  readonly output: JsonWriter = this.#walk.output;
  readonly findings: Finding[] = this.#walk.findings;
  #stretch: { input: Input; outputStart: number } | undefined;

  writeValue(input: Input): void {
    const start = input.at;
    const { hasExtensions, isBeyondLibrary, cycle } = surveyFrom(input, start);
    const size = input.at - start;
    input.start = cycle ?? start;
    if (cycle !== undefined) throw input.error('cbor-cycle');
    if (hasExtensions && size > MAX_ITEM) throw input.error('item-too-large', { limit: MAX_ITEM });
    input.at = start;
    if (hasExtensions && !isBeyondLibrary && this.#writeObjects(input, size)) return;

    if (hasExtensions) this.#noteTagsKept(input);
    input.at = start;
    this.#walk.writeValue(input);
  }

  #noteTagsKept(input: Input): void {
    // The item may have given a record's number new keys, which the decoder has not seen.
    this.#decoder = new KeyKeepingDecoder();
    if (this.findings.length >= MAX_FINDINGS - 1) return;
    this.findings.push({ ...input.error('cbor-tags-kept').finding, severity: 'warning' });
  }

  /** Returns false, having written nothing, if cbor-x refuses the item. */
  #writeObjects(input: Input, size: number): boolean {
    const decoder = this.#decoder;
    // A stream of small items must not expand further than one item of its size may.
    const limit = expansionLimit(input.at + size);
    const room = limit - this.#writtenIn(input);
    const refusal = (): DecodeError => input.error('expansion-too-large', { limit });
    const json = new JsonWriter();
    decoder.keys = [];
    try {
      const value: unknown = decoder.decode(input.take(size));
      new ObjectWriter(json, decoder.keys, room, refusal).write(value);
    } catch (error) {
      if (error instanceof DecodeError) throw error;
      return false;
    }
    for (const part of json.take()) this.output.copy(part, 0, part.length);
    return true;
  }

  /** How much JSON this stretch has become so far. */
  #writtenIn(input: Input): number {
    if (this.#stretch?.input !== input) this.#stretch = { input, outputStart: this.output.length };
    return this.output.length - this.#stretch.outputStart;
  }
}

/** An item that goes on in the next stretch is surveyed again from its start. */
function surveyFrom(input: Input, start: number): Survey {
  try {
    return survey(input);
  } catch (error) {
    if (!(error instanceof StretchEnded)) throw error;
    input.resumeAt = input.start = start;
    if (input.at - start > MAX_ITEM) throw input.error('item-too-large', { limit: MAX_ITEM });
    throw error;
  }
}

function readTagAs(tag: number, decode: (value: unknown) => unknown): void {
  addExtension({ tag, decode } as Parameters<typeof addExtension>[0]);
}
