import { COLON, decodeUtf8, isWhitespace, QUOTE, stringEnd } from '../bytes';
import { anchorOf } from './anchor';
import { matcherOf, requiredText, type SearchQuery, type SearchToken } from './query';

/** The exports of wasm/search/index.ts. */
interface ScannerExports {
  memory: WebAssembly.Memory;
  MAX_ANCHOR: { value: number };
  ANCHOR: { value: number };
  ANCHOR_MASK: { value: number };
  UNITS: { value: number };
  CANDIDATES: { value: number };
  WINDOW: { value: number };
  count: { value: number };
  setAnchorLength(length: number): void;
  scan(from: number, length: number, isLast: boolean): number;
}

const IS_KEY = 1;
const HAS_ESCAPE = 2;
const PAGE_SIZE = 65_536;
const PADDING = 128;

/** A token is decoded whole, and strings in JavaScript have a limit. */
const MAX_SEARCHED_TOKEN = 256 * 1024 * 1024;

/** Finds the keys and values that match a query, in chunks that may end anywhere. */
export class Searcher {
  readonly #wasm: ScannerExports;
  readonly #query: SearchQuery;
  readonly #matches: (token: SearchToken) => boolean;
  readonly #onMatch: (offset: number) => void;
  /** A candidate without escapes needs no second look. */
  readonly #anchorSuffices: boolean;
  /** Bytes kept unscanned after a key, so that the start of its value can be read. */
  readonly #lookahead: number;
  /** The window's offset in the document, and how much of it is filled. */
  #offset = 0;
  #length = 0;
  /** An unfinished token is scanned again only once the window has doubled. */
  #scanAt = 0;

  /** `onMatch` gets the offset at which each matching token starts, in order. */
  constructor(module: WebAssembly.Module, query: SearchQuery, onMatch: (offset: number) => void) {
    const wasm = new WebAssembly.Instance(module).exports as unknown as ScannerExports;
    const required = requiredText(query);
    const anchor = anchorOf(required, query.caseSensitive, wasm.MAX_ANCHOR.value);
    const memory = new Uint8Array(wasm.memory.buffer);
    memory.set(anchor.bytes, wasm.ANCHOR.value);
    memory.set(anchor.masks, wasm.ANCHOR_MASK.value);
    for (const unit of anchor.units) memory[wasm.UNITS.value + (unit >> 3)]! |= 1 << (unit & 7);
    wasm.setAnchorLength(anchor.bytes.length);
    this.#wasm = wasm;
    this.#query = query;
    this.#matches = matcherOf(query);
    this.#onMatch = onMatch;
    this.#anchorSuffices = anchor.exact && required === query.text;
    this.#lookahead = query.text.includes(':') ? 256 + 6 * query.text.length : 0;
  }

  write(bytes: Uint8Array): void {
    const { memory, WINDOW } = this.#wasm;
    if (this.#length > MAX_SEARCHED_TOKEN) throw new RangeError('token-too-long');
    const missing = WINDOW.value + this.#length + bytes.length + PADDING - memory.buffer.byteLength;
    if (missing > 0) memory.grow(Math.ceil(missing / PAGE_SIZE));
    new Uint8Array(memory.buffer).set(bytes, WINDOW.value + this.#length);
    this.#length += bytes.length;
    if (this.#length >= this.#scanAt) this.#scan(false);
  }

  finish(): void {
    if (this.#length > 0) this.#scan(true);
  }

  #scan(isLast: boolean): void {
    const wasm = this.#wasm;
    const text = new Uint8Array(wasm.memory.buffer, wasm.WINDOW.value, this.#length);
    const candidates = new Uint32Array(wasm.memory.buffer, wasm.CANDIDATES.value);
    const safeEnd = isLast ? Infinity : text.length - this.#lookahead;
    let used = 0;
    scanning: do {
      used = wasm.scan(used, text.length, isLast);
      for (let at = 0, count = wasm.count.value; at < 3 * count; at += 3) {
        const start = candidates[at]!;
        const end = candidates[at + 1]!;
        if (end > safeEnd) {
          used = start;
          break scanning;
        }
        if (this.#isMatch(text, start, end, candidates[at + 2]!))
          this.#onMatch(this.#offset + start);
      }
    } while (wasm.count.value > 0);
    text.copyWithin(0, used);
    this.#offset += used;
    this.#length -= used;
    this.#scanAt = 2 * this.#length;
  }

  #isMatch(text: Uint8Array, start: number, end: number, flags: number): boolean {
    const isKey = (flags & IS_KEY) !== 0;
    if (this.#query.scope === (isKey ? 'values' : 'keys')) return false;
    if (this.#anchorSuffices && !(flags & HAS_ESCAPE) && text[start] === QUOTE) return true;
    const spelled = decodeUtf8(text.subarray(start, end));
    const isString = text[start] === QUOTE;
    const value = (): string => valueAfter(text.subarray(end, end + this.#lookahead));
    return this.#matches({
      text: isString ? meaningOf(spelled) : spelled,
      spelled,
      isString,
      isKey,
      value,
    });
  }
}

/** The value after a key, a string in quotes but decoded, as far as `bytes` go. */
function valueAfter(bytes: Uint8Array): string {
  const start = bytes.findIndex((byte) => !isWhitespace(byte) && byte !== COLON);
  if (bytes[start] !== QUOTE) return decodeUtf8(bytes.subarray(start));
  return `"${meaningOf(decodeUtf8(bytes.subarray(start, stringEnd(bytes, start))))}"`;
}

/** A string token's meaning. In invalid text, it may lack its end or hold escapes that are none. */
export function meaningOf(token: string): string {
  const contents = token.slice(1, token.length > 1 && token.endsWith('"') ? -1 : undefined);
  if (!contents.includes('\\')) return contents;
  return contents.replace(/(?:\\(?:u[0-9a-fA-F]{4}|["\\/bfnrt])){1,1000}/g, (escapes) =>
    JSON.parse(`"${escapes}"`),
  );
}
