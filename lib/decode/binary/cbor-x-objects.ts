import { Tag } from 'cbor-x/index-no-eval';
import { decodeUtf8 } from '../../document/bytes';
import { MAX_DEPTH } from '../../document/problem';
import { joined } from '../encoding';
import { JsonWriter } from '../json-writer';
import { isRecordTag } from './cbor-survey';
import { MAX_KEY_DEPTH, RESERVED } from './walk';

const EPOCH_TIME = 1;

/** Writes what cbor-x has built as JSON, in the same forms as plain CBOR has. */
export class ObjectWriter {
  #output: JsonWriter;
  /** Each member is named `k` and its place in this list. */
  readonly #keys: unknown[];
  readonly #refusal: () => Error;
  #room: number;
  #depth = 0;
  #keyDepth = 0;

  /** A shared value is written each time that it is named, so `room` limits the bytes. */
  constructor(output: JsonWriter, keys: unknown[], room: number, refusal: () => Error) {
    this.#output = output;
    this.#keys = keys;
    this.#room = room;
    this.#refusal = refusal;
  }

  write(value: unknown): void {
    if (++this.#depth > MAX_DEPTH) throw new RangeError('Nested too deeply');
    if (typeof value !== 'object' || value === null) this.#output.text(scalarOf(value));
    else if (value instanceof Uint8Array) this.#writeBytes(value);
    else if (value instanceof Tag) this.#writeTag(value);
    else if (value instanceof Map) this.#writeMembers(value);
    else if (Symbol.iterator in value) this.#writeItems(value as Iterable<unknown>);
    else this.#writeMembers(Object.entries(value));
    this.#depth--;
    if (this.#output.length > this.#room) throw this.#refusal();
  }

  #writeBytes(bytes: Uint8Array): void {
    this.#output.ascii('{"$bytes":"');
    this.#output.base64(bytes);
    this.#output.ascii('"}');
  }

  #writeTag({ tag, value }: Tag): void {
    // The encoder shared this record's keys with its decoder, and did not write them.
    if (isRecordTag(tag)) throw new RangeError('A record has no keys');
    const date =
      tag === EPOCH_TIME && typeof value === 'number' && new Date(Math.round(value * 1000));
    // A time is spelled out only if whole milliseconds are all that it has.
    if (date && date.getTime() / 1000 === value) {
      return this.#output.ascii(`{"$timestamp":"${date.toISOString()}"}`);
    }
    this.#output.ascii(`{"$tag":${tag},"value":`);
    this.write(value);
    this.#output.ascii('}');
  }

  #writeItems(items: Iterable<unknown>): void {
    let lead = '[';
    for (const item of items) {
      this.#output.ascii(lead);
      this.write(item);
      lead = ',';
    }
    this.#output.ascii(lead === '[' ? '[]' : ']');
  }

  #writeMembers(members: Iterable<[string, unknown]>): void {
    let lead = '{';
    for (const [name, value] of members) {
      const key = this.#spell(this.#keys[Number(name.slice(1))]);
      this.#output.text(`${lead}${JSON.stringify(key)}:`);
      this.write(value);
      lead = ',';
    }
    this.#output.ascii(lead === '{' ? '{}' : '}');
  }

  #spell(key: unknown): string {
    if (typeof key === 'string') return RESERVED.test(key) ? `$${key}` : key;
    if (++this.#keyDepth > MAX_KEY_DEPTH) throw new RangeError('Keys are nested too deeply');
    const outer = this.#output;
    const inner = (this.#output = new JsonWriter());
    this.#room -= outer.length;
    this.write(key);
    this.#room += outer.length;
    this.#output = outer;
    this.#keyDepth--;
    return `$key:${decodeUtf8(joined(inner.take()))}`;
  }
}

function scalarOf(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value);
  if (value === undefined) return '{"$undefined":true}';
  if (typeof value === 'number' && !Number.isFinite(value)) return `{"$float":"${value}"}`;
  return Object.is(value, -0) ? '-0' : String(value);
}
