import { characterStart, encodeUtf8, LINE_FEED } from '../document/bytes';
import { resemblesText } from './binary/resembles';
import { HEAD_LENGTH, type Chunks } from './chunks';
import { locate } from './diagnose/locate';
import { detectEncoding, startsContainer, toUtf8, type Encoding } from './encoding';
import { DecodeError, findingOf, type StreamFinding } from './finding';
import {
  MAX_DECODED_INPUT,
  type Choices,
  type ConvertContext,
  type Format,
  type Hints,
  type StreamConverter,
} from './format';
import { FORMATS, loadBest, namedFormat } from './formats';
import { markupOf } from './markup';

/** In bytes. Up to this size, input is judged and converted whole, by the pipeline. */
export const STREAMED_FROM = 32_000_000;

/** How a large input is to be converted. */
export interface StreamPlan {
  format: string;
  /** Absent for a binary format. */
  encoding?: Encoding;
  open(): StreamConverter;
}

/** The format that converts an input as a stream, if its head or its name says that one does. */
export async function planStream(
  head: Uint8Array,
  given: Hints & Choices,
  size?: number,
): Promise<StreamPlan | undefined> {
  const chosen = given.format !== undefined;
  const named = namedFormat(given);
  const context: ConvertContext = { ...given, size, guessed: !named };
  if (named?.kind === 'binary') {
    return chosen || !resemblesText(head) ? planFor(named, head, context) : undefined;
  }
  if (chosen && !named) return undefined;

  const encoding = encodingOfHead(head, given);
  const text = toUtf8(
    head.subarray(0, encoding.name === 'utf-8' ? wholeLength(head) : head.length),
    encoding.name,
  );
  const isOtherText =
    startsContainer(text) || markupOf(new TextDecoder().decode(text.subarray(0, 1024)));
  for (const format of named ? [named] : FORMATS) {
    const isText = format.kind === 'text';
    const mayFit = isText
      ? !encoding.name.startsWith('utf-32') && (chosen || !isOtherText)
      : encoding.source === 'guess';
    const bytes = isText ? text : head;
    if (!mayFit || !(named || format.resembles?.(bytes))) continue;
    const plan = await planFor(format, bytes, context);
    if (plan && (named || converts(plan, bytes))) return isText ? { ...plan, encoding } : plan;
  }
  return undefined;
}

async function planFor(
  format: Format,
  head: Uint8Array,
  context: ConvertContext,
): Promise<StreamPlan | undefined> {
  const { id, converter } = await loadBest(format, head, context);
  const { open } = converter;
  return open && { format: id, open: () => open(context) };
}

function converts(plan: StreamPlan, head: Uint8Array): boolean {
  try {
    plan.open().write({ bytes: head, offset: 0, isLast: false });
    return true;
  } catch (error) {
    return !findingOf(error);
  }
}

/** A character that the head's end cuts off says nothing about the encoding. */
function encodingOfHead(head: Uint8Array, given: Hints & Choices): Encoding {
  const encoding = detectEncoding(head, given);
  if (encoding.source !== 'guess') return encoding;
  return detectEncoding(head.subarray(0, wholeLength(head)), given);
}

function wholeLength(head: Uint8Array): number {
  return characterStart(head, head.length - 1);
}

/** Text as UTF-8 without a byte order mark. If `fatal`, bytes that do not fit are an error. */
export async function* transcode(
  chunks: Chunks,
  encoding: string,
  fatal: boolean,
): AsyncGenerator<Uint8Array> {
  const decoder = new TextDecoder(encoding, { fatal });
  let offset = 0;
  const recode = (chunk?: Uint8Array): Uint8Array => {
    try {
      return encodeUtf8(decoder.decode(chunk, { stream: chunk !== undefined }));
    } catch {
      throw new DecodeError('wrong-encoding', offset, { name: encoding.toUpperCase(), offset });
    }
  };
  for await (const chunk of chunks) {
    yield recode(chunk);
    offset += chunk.length;
  }
  yield recode();
}

/** Converts a stream in flat memory: only a row or an item that is not whole yet is held. */
export class StreamConversion {
  readonly #converter: StreamConverter;
  readonly #isText: boolean;
  #held = new Uint8Array(2 * HEAD_LENGTH);
  #heldLength = 0;
  /** Where the held bytes start in the input. */
  #offset = 0;
  #line = 1;

  constructor(plan: StreamPlan) {
    this.#converter = plan.open();
    this.#isText = plan.encoding !== undefined;
  }

  get findings(): StreamFinding[] {
    return this.#converter.findings;
  }

  /** Text must be valid UTF-8. Throws a DecodeError where the conversion cannot go on. */
  async *convert(chunks: Chunks): AsyncGenerator<Uint8Array> {
    let wanted = HEAD_LENGTH;
    for await (const chunk of chunks) {
      this.#hold(chunk);
      if (this.#heldLength < wanted) continue;
      yield* this.#write(false);
      if (this.#heldLength > MAX_DECODED_INPUT) {
        throw new DecodeError('item-too-large', this.#offset, { limit: MAX_DECODED_INPUT });
      }
      // A long item is read again from its start each time, so the tries grow further apart.
      wanted = Math.max(HEAD_LENGTH, 2 * this.#heldLength);
    }
    yield* this.#write(true);
  }

  #hold(chunk: Uint8Array): void {
    const length = this.#heldLength + chunk.length;
    if (length > this.#held.length) {
      const larger = new Uint8Array(2 * length);
      larger.set(this.#held.subarray(0, this.#heldLength));
      this.#held = larger;
    }
    this.#held.set(chunk, this.#heldLength);
    this.#heldLength = length;
  }

  #write(isLast: boolean): Uint8Array[] {
    const bytes = this.#held.subarray(0, this.#heldLength);
    try {
      const { used, json } = this.#converter.write({ bytes, offset: this.#offset, isLast });
      this.#place(this.findings, bytes);
      if (this.#isText) this.#line += countLines(bytes.subarray(0, used));
      bytes.copyWithin(0, used);
      this.#heldLength -= used;
      this.#offset += used;
      return json;
    } catch (error) {
      this.#place([findingOf(error)], bytes);
      throw error;
    }
  }

  /** Gives new findings their line and column, while the text is at hand. It starts a line. */
  #place(findings: StreamFinding[], text: Uint8Array): void {
    if (!this.#isText) return;
    const fresh = findings.filter(({ line }) => line === undefined);
    const starts = fresh.map((finding) => Math.max(finding.start - this.#offset, 0));
    const places = locate(
      text,
      fresh.map((it, at) => ({ ...it, start: starts[at]!, end: starts[at]! })),
    );
    for (const [at, { line, column }] of places.entries()) {
      Object.assign(fresh[at]!, { line: this.#line + line - 1, column });
    }
  }
}

function countLines(text: Uint8Array): number {
  let count = 0;
  for (let at = text.indexOf(LINE_FEED); at >= 0; at = text.indexOf(LINE_FEED, at + 1)) count++;
  return count;
}
