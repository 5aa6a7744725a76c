import { DOLLAR } from '../../document/bytes';
import { MAX_DEPTH } from '../../document/problem';
import { isUtf8Text } from './utf8';
import { MAX_FINDINGS, type Finding } from '../finding';
import { JsonWriter } from '../json-writer';
import type { Input, Item, ReadItem } from './item';

/** Text keys that could be taken for one of the JSON forms. They get one more `$`. */
export const RESERVED =
  /^\$+(?:(?:bytes|tag|ext|timestamp|float|simple|undefined|invalidText)$|key:)/;
/** Each key inside a key doubles the backslashes. */
export const MAX_KEY_DEPTH = 4;
const decoder = new TextDecoder();

interface Open {
  kind: 'array' | 'map' | 'tag';
  count: number;
  done: number;
  /** A key that is not text is being written to a writer of its own. */
  inKey: boolean;
}

/**
 * Writes items as JSON while they are read: no recursion, and no values are built.
 *
 * The usual libraries build JavaScript values, which cannot be exact. cbor-x and @msgpack/msgpack
 * both read `1.0` as `1` and drop duplicate keys. The first also refuses indefinite-length strings
 * and deep nesting; the second reorders keys, cuts timestamps to milliseconds, and refuses a `nil`
 * or `__proto__` key. The tests use both as independent encoders.
 *
 * The JSON does not show the width of a number, the chunks of a string, a NaN's payload or a leading
 * self-described tag. A 16- or 32-bit float is spelled as the double that it equals.
 */
export class Walk {
  readonly output = new JsonWriter();
  readonly findings: Finding[] = [];
  private writer = this.output;
  private readonly outerWriters: JsonWriter[] = [];
  private readonly open: Open[] = [];
  private input!: Input;
  private readonly readItem: ReadItem;

  constructor(readItem: ReadItem) {
    this.readItem = readItem;
  }

  /** Where a stretch ends inside the value, this can be called again with the next. */
  writeValue(input: Input): void {
    this.input = input;
    do {
      const parent = this.open.at(-1);
      if (parent && parent.done === parent.count) this.close(parent);
      else this.writeNext(parent);
    } while (this.open.length > 0);
  }

  private writeNext(parent: Open | undefined): void {
    this.input.resumeAt = this.input.start = this.input.at;
    const item = this.checked(this.readItem(this.input));
    const followsKey = parent?.kind === 'map' && parent.done % 2 === 1;
    if (item.kind === 'break') {
      if (parent?.count !== Infinity || followsKey) throw this.input.unexpected();
      return this.close(parent);
    }
    if (parent && parent.done > 0) this.writer.ascii(followsKey ? ':' : ',');
    if (parent?.kind === 'map' && !followsKey) this.writeKey(item, parent);
    else this.write(item);
  }

  private writeKey(item: Exclude<Item, { kind: 'break' }>, map: Open): void {
    if (item.kind === 'text') {
      const isReserved = item.bytes[0] === DOLLAR && RESERVED.test(decoder.decode(item.bytes));
      this.writeString(isReserved ? '"$' : '"', item.bytes);
      map.done++;
    } else if (item.kind === 'literal') {
      this.writer.ascii(`"$key:${item.json}"`);
      map.done++;
    } else {
      if (this.outerWriters.push(this.writer) > MAX_KEY_DEPTH) {
        throw this.input.error('binary-key-too-deep', { limit: MAX_KEY_DEPTH });
      }
      this.writer = new JsonWriter();
      map.inKey = true;
      this.write(item);
    }
  }

  private write(item: Exclude<Item, { kind: 'break' }>): void {
    if (this.open.length === MAX_DEPTH && item.kind !== 'literal' && item.kind !== 'text') {
      throw this.input.error('binary-too-deep', { limit: MAX_DEPTH });
    }
    if (item.kind === 'literal' || item.kind === 'form') this.writer.ascii(item.json);
    else if (item.kind === 'text') this.writeString('"', item.bytes);
    else if (item.kind === 'bytes') {
      this.writer.ascii(`${item.opening}"`);
      this.writer.base64(item.bytes);
      this.writer.ascii('"}');
    } else {
      this.writer.ascii(item.opening);
      this.open.push({ kind: item.kind, count: item.count, done: 0, inKey: false });
      return;
    }
    this.countValue();
  }

  private writeString(opening: string, bytes: Uint8Array): void {
    this.writer.ascii(opening);
    this.writer.escaped(bytes);
    this.writer.ascii('"');
  }

  private close(container: Open): void {
    this.writer.ascii(container.kind === 'array' ? ']' : '}');
    this.open.pop();
    this.countValue();
  }

  private countValue(): void {
    const parent = this.open.at(-1);
    if (!parent) return;
    parent.done++;
    if (!parent.inKey) return;
    parent.inKey = false;
    const key = this.writer.take();
    this.writer = this.outerWriters.pop()!;
    this.writer.ascii('"$key:');
    for (const part of key) this.writer.escaped(part);
    this.writer.ascii('"');
  }

  /** Early MessagePack had one type for text and bytes, so bad text is kept, not refused. */
  private checked(item: Item): Item {
    if (item.kind !== 'text' || isUtf8Text(item.bytes)) return item;
    const [start, end] = [this.input.offset + this.input.start, this.input.offset + this.input.at];
    if (this.findings.length < MAX_FINDINGS - 1) {
      const values = { offset: start };
      this.findings.push({ code: 'binary-invalid-text', severity: 'warning', start, end, values });
    }
    return { kind: 'bytes', opening: '{"$invalidText":', bytes: item.bytes };
  }
}
