import { BACKTICK, isOpener, LINE_FEED, OPEN_BRACE, OPEN_BRACKET } from '../../document/bytes';
import type { Scan } from './scan';
import { quotingAt } from './strings';
import { isValueWord, wordEnd } from './words';

const FENCE = /^`{3,}[\w-]*/;
const MARKUP = /^<(?:[!?]|[a-z][\w:-]*[\s/>])/i;
/** `[INFO]` or `[2024-01-01 12:00]`, with a container later on the line. */
const LOG_TAG = /^\[(?=[^\]]*(?:[A-Za-z]{3}|\d[:-]\d))[\w :.,/+-]*\][^\n]*[[{]/;
const ARRAY_START = /^\[\s*(?:$|[[\]{"'“]|(?:-?[\d.]+|true|false|null)\s*(?:,|\]\W*$))/m;

/** What people leave around JSON: prose, a log's prefix, a Markdown fence. */
export class Surroundings {
  readonly #scan: Scan;
  #inFence = false;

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
    else scan.edit(start, followsValue ? scan.trimmed(start, end) : end, '');
    scan.at = end;
  }

  #resumesAt(at: number): boolean {
    const scan = this.#scan;
    if (!isOpener(scan.bytes[at])) return this.#isFence(at);
    return scan.bytes[at] === OPEN_BRACE || ARRAY_START.exec(scan.peek(at, 32))?.index === 0;
  }
}
