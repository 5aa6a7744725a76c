import {
  COLON,
  COMMA,
  EQUALS,
  isCloser,
  isOpener,
  LINE_FEED,
  SEMICOLON,
} from '../../document/bytes';
import type { Code } from './codes';
import { Containers } from './containers';
import { skipGap } from './gaps';
import { characterLength, END, type Scan } from './scan';
import { quotingAt, StringScan } from './strings';
import { Surroundings } from './surroundings';
import { readBareKey, readWord } from './words';

/** A `member` is a key in an object and a value in an array; a `value` follows a colon. */
type Expected = 'member' | 'colon' | 'value' | 'separator';

/** Walks the tokens. After a problem it goes on as if the likeliest fix had been made. */
export class Grammar {
  readonly #scan: Scan;
  readonly #containers: Containers;
  readonly #surroundings: Surroundings;
  #expected: Expected = 'member';
  /** Where the last token ended, and the last that was not a comma. */
  #tokenEnd = 0;
  #valueEnd = 0;
  /** The comma that no member has followed yet. */
  #comma: number | undefined;
  #hasValue = false;
  #severalValues = false;

  constructor(scan: Scan) {
    this.#scan = scan;
    this.#containers = new Containers(scan);
    this.#surroundings = new Surroundings(scan);
  }

  run(): void {
    const scan = this.#scan;
    for (skipGap(scan); scan.byte !== END && !scan.full; skipGap(scan)) {
      const isComma = scan.byte === COMMA;
      this.#readToken();
      this.#tokenEnd = scan.at;
      if (!isComma) this.#valueEnd = scan.at;
    }
    if (!this.#containers.innermost) this.#dropComma();
    this.#containers.finish(this.#tokenEnd);
    if (!this.#hasValue && !scan.cutShort) scan.report('no-json', scan.at, scan.at);
  }

  #readToken(): void {
    const { byte } = this.#scan;
    if (!this.#containers.innermost) this.#readOutside();
    else if (isCloser(byte)) this.#readCloser();
    else if (byte === COMMA) this.#readComma();
    else if (this.#expected === 'colon') this.#readColon();
    else if (byte === COLON) this.#readStrayColon();
    else if (this.#expected === 'separator') this.#readWithoutComma();
    else if (this.#expected === 'member') this.#readMember();
    else this.#readValue();
  }

  #readOutside(): void {
    const scan = this.#scan;
    const start = scan.at;
    if (this.#hasValue && isCloser(scan.byte)) return this.#containers.close();
    if (this.#hasValue && scan.byte === COMMA) return this.#readComma();
    if (this.#surroundings.skip(this.#hasValue)) {
      this.#expected = 'member';
      return this.#dropComma();
    }

    const sharesLine = !scan.bytes.subarray(this.#tokenEnd, start).includes(LINE_FEED);
    const follows = this.#expected === 'separator' && sharesLine;
    if ((follows || this.#comma !== undefined) && !this.#severalValues) {
      scan.report('several-values', this.#comma ?? start, (this.#comma ?? start) + 1);
      this.#severalValues = true;
    }
    if (follows) scan.edit(start, start, '\n');
    this.#hasValue = true;
    this.#comma = undefined;
    this.#readValue();
  }

  #readCloser(): void {
    if (this.#expected === 'colon' || this.#expected === 'value') this.#missValue();
    this.#dropComma();
    this.#containers.close();
    this.#expected = 'separator';
  }

  #dropComma(): void {
    if (this.#comma === undefined) return;
    this.#scan.report('trailing-comma', this.#comma, this.#comma + 1);
    this.#scan.edit(this.#comma, this.#comma + 1, '');
    this.#comma = undefined;
  }

  #readComma(): void {
    const scan = this.#scan;
    if (this.#expected === 'member') {
      let end = scan.at;
      while (scan.bytes[end] === COMMA) end++;
      return scan.discard('extra-comma', end);
    }
    const replacesColon = this.#expected === 'colon' && this.#isLoneValue(scan.at + 1);
    if (replacesColon) return this.#replaceColon(1);
    if (this.#expected !== 'separator') this.#missValue();
    this.#comma = scan.at++;
    this.#expected = 'member';
  }

  #isLoneValue(from: number): boolean {
    return /^\s*(?:[[{]|(?:"[^"]*"|[\w.-]+)\s*[,}])/.test(this.#scan.peek(from));
  }

  #missValue(): void {
    const end = this.#tokenEnd;
    this.#scan.report('missing-value', end, end);
    this.#scan.edit(end, end, this.#expected === 'colon' ? ':null' : 'null');
  }

  #readColon(): void {
    const scan = this.#scan;
    if (scan.byte === COLON) {
      scan.at++;
      this.#expected = 'value';
    } else if (this.#containers.closeRecord(this.#valueEnd)) {
      this.#expected = 'member';
    } else {
      this.#replaceColon(/^(?:=>?|;)?/.exec(scan.peek(scan.at, 2))![0].length);
    }
  }

  #replaceColon(length: number): void {
    this.#supply('missing-colon', ':', length);
    this.#expected = 'value';
  }

  /** Marks the `length` bytes that stand in the sign's place, or else the start of the next token. */
  #supply(code: Code, sign: string, length: number): void {
    const scan = this.#scan;
    const start = length > 0 ? scan.at : this.#tokenEnd;
    scan.report(code, scan.at, scan.at + (length || characterLength(scan.bytes, scan.at)));
    scan.edit(start, start + length, sign);
    scan.at += length;
  }

  #readStrayColon(): void {
    const scan = this.#scan;
    const lacksKey = this.#expected === 'member' && this.#containers.inObject;
    scan.report(lacksKey ? 'missing-key' : 'extra-colon', scan.at, ++scan.at);
    if (this.#expected === 'value') scan.edit(scan.at - 1, scan.at, '');
    this.#comma = undefined;
    this.#expected = 'value';
  }

  #readWithoutComma(): void {
    const scan = this.#scan;
    this.#expected = 'member';
    if (this.#containers.inObject && this.#containers.closeRecord(this.#valueEnd)) return;
    this.#supply('missing-comma', ',', Number(scan.byte === SEMICOLON || scan.byte === EQUALS));
  }

  #readMember(): void {
    const containers = this.#containers;
    const end = this.#valueEnd;
    this.#comma = undefined;
    if (!containers.inObject) return this.#readValue();
    if (!isOpener(this.#scan.byte)) return this.#readKey();
    if (containers.closeRecord(end) || containers.closeForgotten(end)) return;
    this.#scan.report('missing-key', this.#scan.at, this.#scan.at + 1);
    this.#readValue();
  }

  #readKey(): void {
    const scan = this.#scan;
    const start = scan.at;
    const string = this.#readString();
    this.#containers.noteKey(string ? keyOf(scan, start) : readBareKey(scan), start);
    this.#expected = string?.unclosed ? 'separator' : 'colon';
  }

  #readValue(): void {
    const scan = this.#scan;
    const start = scan.at;
    const containers = this.#containers;
    if (isOpener(scan.byte)) {
      containers.open();
      this.#expected = 'member';
      return;
    }
    const string = this.#readString();
    if (!string) readWord(scan, containers.innermost !== undefined);
    this.#expected = 'separator';
    if (string && scan.bytes[scan.afterSpace(scan.at)] === COLON) this.#takeForKey(start);
  }

  /** A string with a colon after it is a key, so something is missing before it. */
  #takeForKey(start: number): void {
    const containers = this.#containers;
    const onNewLine = this.#scan.bytes.subarray(this.#tokenEnd, start).includes(LINE_FEED);
    if (containers.inObject && onNewLine) {
      this.#missValue();
      this.#scan.edit(this.#tokenEnd, this.#tokenEnd, ',');
    } else if (containers.inObject || !containers.closeForgotten(this.#valueEnd)) {
      containers.assumeObject(start);
    }
    containers.noteKey(keyOf(this.#scan, start), start);
    this.#expected = 'colon';
  }

  #readString(): StringScan | undefined {
    const quoting = quotingAt(this.#scan);
    const string = quoting && new StringScan(this.#scan, quoting);
    string?.read();
    return string;
  }
}

/** What the string that has just been read means, so that `"a"` and `"\u0061"` are one key. */
function keyOf(scan: Scan, start: number): string {
  const spelled = scan.text(start, scan.at);
  if (!spelled.includes('\\')) return spelled.slice(1, -1);
  try {
    return JSON.parse(spelled) as string;
  } catch {
    return spelled;
  }
}
