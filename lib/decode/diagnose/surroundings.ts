import { BACKTICK, isOpener, LINE_FEED, OPEN_BRACE, OPEN_BRACKET } from '../../document/bytes';
import { isUtf8Text } from '../binary/utf8';
import type { Range } from '../dialects/ascii';
import type { Scan } from './scan';
import { quotingAt } from './quotes';
import { isValueWord, wordEnd } from './words';

const FENCE = /^`{3,}[\w-]*/;
const MARKUP = /^<(?:[!?]|[a-z][\w:-]*[\s/>])/i;
/** `[INFO]` or `[2024-01-01 12:00]`, with more text on the line. */
const LOG_TAG = /^\[(?=[^\]]*(?:[A-Za-z]{3}|\d[:/-]\d))[\w :.,/+-]*\][ \t]*[^\s,\]}]/;
const ARRAY_START = /^\[\s*(?:$|[[\]{"'“]|(?:-?\d*\.?\d+|true|false|null)\s*(?:,|\]\W*$))/m;

/** The code before JSON in a script: a call, a declaration, an export or a guard. */
const CODE =
  /^(?:[\w$.]+\(|(?:(?:export )?(?:const|let|var) [\w$]+|(?:module|window)\.[\w$.]+)\s*=|export default|while ?\(\w+\);|for ?\(;;\);)\s*$/;

/** What people leave around JSON: prose, a log's prefix, a Markdown fence. */
export class Surroundings {
  readonly #scan: Scan;
  #inFence = false;
  #hasFence = false;
  readonly #words: Range[] = [];

  constructor(scan: Scan) {
    this.#scan = scan;
  }

  /** Outside any container, steps over text that is no value. Returns whether there was some. */
  skip(afterValue: boolean): boolean {
    const scan = this.#scan;
    if (this.#isFence(scan.at)) {
      this.#skipFence();
    } else if (this.#startsValue()) {
      return false;
    } else if (!afterValue && MARKUP.test(scan.peek())) {
      scan.report('markup', scan.at, scan.trimmed(scan.at, scan.lineEnd()));
      scan.at = scan.bytes.length;
      scan.cutShort = true;
    } else {
      this.#skipText(afterValue);
    }
    return true;
  }

  /** A fence says which part of a text is meant. Without one, the words stay for the log reader. */
  finish(): void {
    const scan = this.#scan;
    if (this.#hasFence) this.#words.forEach(({ start, end }) => scan.edit(start, end, ''));
    else if (scan.plan) scan.plan.hasText = this.#words.length > 0;
  }

  #isFence(at: number): boolean {
    return this.#scan.bytes[at] === BACKTICK && FENCE.test(this.#scan.peek(at, 3));
  }

  /** The two lines of a fence are one problem. */
  #skipFence(): void {
    const scan = this.#scan;
    const start = scan.at;
    scan.at += FENCE.exec(scan.peek())![0].length;
    if (!this.#inFence) scan.report('markdown-fence', start, scan.at);
    scan.edit(start, scan.afterSpace(scan.at), '');
    this.#inFence = !this.#inFence;
    this.#hasFence = true;
  }

  #startsValue(): boolean {
    const scan = this.#scan;
    if (scan.byte === OPEN_BRACKET) return !this.#isLogTag();
    if (scan.byte === OPEN_BRACE || quotingAt(scan)) return true;
    const end = wordEnd(scan);
    const standsAlone = /^[ \t\r]*(?:$|[\n,\]}]|\/[/*]|[\d.-]+(?:\s|$))/.test(scan.peek(end, 32));
    return (standsAlone || scan.afterSpace(end) > end + 16) && isValueWord(scan.text(scan.at, end));
  }

  #isLogTag(): boolean {
    const ahead = this.#scan.peek();
    return LOG_TAG.test(ahead) && !/^\[\s*(?:true|false|null)\s*[,\]]/.test(ahead);
  }

  #skipText(afterValue: boolean): void {
    const scan = this.#scan;
    const start = scan.at;
    let end = start + 1;
    while (end < scan.bytes.length && !this.#resumesAt(end)) end++;
    const isLast = end === scan.bytes.length;
    const followsValue = afterValue && (isLast || scan.bytes[end - 1] === LINE_FEED);
    const code = followsValue ? 'trailing-text' : isLast ? 'no-json' : 'leading-text';
    scan.report(code, start, scan.trimmed(start, end));
    if (code === 'no-json') scan.cutShort = true;
    else this.#setAside(start, followsValue ? scan.trimmed(start, end) : end, afterValue);
    scan.at = end;
  }

  /** Signs and code around the JSON are removed. Words may be data. */
  #setAside(start: number, end: number, afterValue: boolean): void {
    const scan = this.#scan;
    if (!scan.plan) return;
    const text = scan.text(start, end);
    const isWords = /[\p{L}\p{N}]/u.test(text) && (afterValue || !CODE.test(text));
    if (isWords) this.#words.push({ start, end });
    else scan.edit(start, end, '');
    const opensCall =
      end < scan.bytes.length && /\w\([^()]*$/.test(text.slice(text.lastIndexOf('\n') + 1));
    if (isWords && (opensCall || !isUtf8Text(scan.bytes.subarray(start, end)))) scan.giveUp(start);
  }

  #resumesAt(at: number): boolean {
    const scan = this.#scan;
    if (!isOpener(scan.bytes[at])) return this.#isFence(at);
    return scan.bytes[at] === OPEN_BRACE || ARRAY_START.exec(scan.peek(at, 32))?.index === 0;
  }
}
