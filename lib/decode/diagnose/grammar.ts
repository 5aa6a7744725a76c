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
import { readForeignValue, resemblesJson } from './foreign-values';
import { skipEllipsis, skipGap } from './gaps';
import { quotingAt, type Role } from './quotes';
import { characterLength, END, type Edit, type Scan } from './scan';
import { StringScan } from './strings';
import { Surroundings } from './surroundings';
import { TopLevel } from './top-level';
import { readBareKey, readWord } from './words';

/** A `member` is a key in an object and a value in an array; a `value` follows a colon. */
type Expected = 'member' | 'colon' | 'value' | 'separator';

/** Walks the tokens. After a problem it goes on as if the likeliest fix had been made. */
export class Grammar {
  readonly #scan: Scan;
  readonly #containers: Containers;
  readonly #surroundings: Surroundings;
  readonly #topLevel: TopLevel;
  #expected: Expected = 'member';
  /** Where the last token ended, and the last that was not a comma. */
  #tokenEnd = 0;
  #valueEnd = 0;
  /** The comma that no member has followed yet. */
  #comma: number | undefined;
  /** Where the present member starts, with the comma before it, or the edit that supplies one. */
  #member: { start: number; comma?: Edit } = { start: 0 };
  #suppliedComma: Edit | undefined;
  /** The present member's key has no quotes, so only a colon would show that it is a key. */
  #isKeyBare = false;
  /** The end of the text has cut the last value, and what is left of it is not to be trusted. */
  #isValueCut = false;

  constructor(scan: Scan) {
    this.#scan = scan;
    this.#containers = new Containers(scan);
    this.#surroundings = new Surroundings(scan);
    this.#topLevel = new TopLevel(scan);
  }

  run(): void {
    const scan = this.#scan;
    for (skipGap(scan); scan.byte !== END && !scan.full; skipGap(scan)) {
      const { at, byte } = scan;
      this.#readToken();
      if (scan.at === at) continue;
      this.#tokenEnd = scan.at;
      if (byte !== COMMA) this.#valueEnd = scan.at;
    }
    this.#finish();
  }

  #finish(): void {
    const scan = this.#scan;
    const lacksValue = this.#expected === 'colon' || this.#expected === 'value';
    if (!this.#containers.innermost) this.#dropComma();
    else if (lacksValue || this.#isValueCut) this.#dropMember();
    else this.#removeComma();
    this.#containers.finish(this.#tokenEnd);
    this.#topLevel.interrupt(this.#tokenEnd);
    this.#surroundings.finish();
    if (!this.#topLevel.hasValue && !scan.cutShort) scan.report('no-json', scan.at, scan.at);
  }

  /** A member that was cut before its value is left out: any value would be made up. */
  #dropMember(): void {
    const { start, comma } = this.#member;
    if (comma) comma.text = '';
    if (start < this.#tokenEnd) this.#scan.edit(start, this.#tokenEnd, '');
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
    const { hasValue } = this.#topLevel;
    if (hasValue && isCloser(scan.byte)) return this.#containers.close();
    if (hasValue && scan.byte === COMMA) return this.#readComma();
    if (this.#surroundings.skip(hasValue)) {
      this.#topLevel.interrupt(this.#valueEnd);
      this.#expected = 'member';
      return this.#dropComma();
    }
    this.#topLevel.begin(this.#valueEnd, this.#comma);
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
    if (this.#comma !== undefined)
      this.#scan.report('trailing-comma', this.#comma, this.#comma + 1);
    this.#removeComma();
  }

  #removeComma(): void {
    if (this.#comma !== undefined) this.#scan.edit(this.#comma, this.#comma + 1, '');
    if (this.#suppliedComma) this.#suppliedComma.text = '';
    this.#comma = this.#suppliedComma = undefined;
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
    return /^\s*(?:[[{]|(?:"[^"]*"|[\w.-]+)\s*(?:\}|,\s*"[^"]*"\s*:))/.test(this.#scan.peek(from));
  }

  #missValue(): void {
    const end = this.#tokenEnd;
    this.#scan.report('missing-value', end, end);
    // With neither a colon nor a value, nothing shows that it was a key.
    if (this.#expected === 'colon') this.#scan.giveUp(end);
    else this.#scan.edit(end, end, 'null');
  }

  #readColon(): void {
    const scan = this.#scan;
    if (scan.byte === COLON) {
      scan.at++;
      this.#expected = 'value';
    } else if (this.#containers.closeRecord(this.#valueEnd)) {
      this.#dropMember();
      this.#expected = 'member';
    } else {
      this.#replaceColon(/^(?:=>?|;)?/.exec(scan.peek(scan.at, 2))![0].length);
    }
  }

  #replaceColon(length: number): void {
    if (!this.#isSurelyKey()) this.#scan.giveUp(this.#scan.at);
    this.#supply('missing-colon', ':', length);
    this.#expected = 'value';
  }

  /** Whether what was read as a key is one, although no colon follows it. */
  #isSurelyKey(): boolean {
    const scan = this.#scan;
    if (scan.byte === EQUALS) return true;
    if (this.#member.comma || scan.followsGuess) return false;
    if (this.#isKeyBare) return scan.at > this.#tokenEnd && quotingAt(scan) !== undefined;
    // Before a comma, it may be an item of an array that has lost a bracket.
    return scan.byte !== COMMA || this.#containers.isBalanced;
  }

  /** Marks the `length` bytes that stand in the sign's place, or else the start of the next token. */
  #supply(code: Code, sign: string, length: number): Edit {
    const scan = this.#scan;
    const start = length > 0 ? scan.at : this.#tokenEnd;
    scan.report(code, scan.at, scan.at + (length || characterLength(scan.bytes, scan.at)));
    scan.at += length;
    return scan.edit(start, start + length, sign);
  }

  #readStrayColon(): void {
    const scan = this.#scan;
    const lacksKey = this.#expected === 'member' && this.#containers.inObject;
    scan.report(lacksKey ? 'missing-key' : 'extra-colon', scan.at, ++scan.at);
    if (this.#expected === 'value') scan.edit(scan.at - 1, scan.at, '');
    else scan.giveUp(scan.at - 1);
    this.#comma = undefined;
    this.#expected = 'value';
  }

  #readWithoutComma(): void {
    const scan = this.#scan;
    this.#expected = 'member';
    if (this.#containers.inObject && this.#containers.closeRecord(this.#valueEnd)) return;
    const standsIn = scan.byte === SEMICOLON || scan.byte === EQUALS;
    this.#suppliedComma = this.#supply('missing-comma', ',', Number(standsIn));
  }

  #readMember(): void {
    const scan = this.#scan;
    const containers = this.#containers;
    if (skipEllipsis(scan)) return;
    this.#member = { start: this.#comma ?? scan.at, comma: this.#suppliedComma };
    this.#comma = this.#suppliedComma = undefined;
    if (!containers.inObject) return this.#readValue();
    if (!isOpener(scan.byte)) return this.#readKey();
    if (containers.closeRecord(this.#valueEnd)) return this.#dropMember();
    if (this.#closeForgotten()) return this.#readValue();
    scan.report('missing-key', scan.at, scan.at + 1);
    scan.giveUp(scan.at);
    this.#readValue();
  }

  #readKey(): void {
    const scan = this.#scan;
    const start = scan.at;
    const string = this.#readString('key');
    this.#containers.noteKey(string ? keyOf(scan, start) : readBareKey(scan), start);
    this.#isKeyBare = !string;
    if (string) scan.quotesKeys = true;
    this.#expected = string?.unclosed ? 'separator' : 'colon';
    if (string?.unclosed) scan.giveUp(start);
  }

  #readValue(): void {
    const scan = this.#scan;
    const start = scan.at;
    const containers = this.#containers;
    this.#expected = 'separator';
    if (resemblesJson(scan) && readForeignValue(scan)) return;
    if (isOpener(scan.byte)) {
      containers.open();
      this.#expected = 'member';
      return;
    }
    const string = this.#readString('value');
    if (!string) this.#isValueCut = !readWord(scan, containers.innermost?.assumed === false);
    if (!string || scan.bytes[scan.afterSpace(scan.at)] !== COLON) return;
    if (scan.followsGuess) scan.giveUp(start);
    this.#takeForKey(start);
  }

  /** A string with a colon after it is a key, so something is missing before it. */
  #takeForKey(start: number): void {
    const containers = this.#containers;
    const onNewLine = this.#scan.bytes.subarray(this.#tokenEnd, start).includes(LINE_FEED);
    if (containers.inObject && onNewLine) {
      this.#missValue();
      this.#member = { start, comma: this.#scan.edit(this.#tokenEnd, this.#tokenEnd, ',') };
    } else if (containers.inObject || !this.#closeForgotten()) {
      containers.assumeObject(start);
      this.#member = { start };
    }
    containers.noteKey(keyOf(this.#scan, start), start);
    this.#isKeyBare = false;
    this.#expected = 'colon';
  }

  /** The present member belongs to the container around the innermost, if that lacks its closer. */
  #closeForgotten(): boolean {
    const end = this.#valueEnd;
    if (!this.#containers.closeForgotten(end)) return false;
    const { comma } = this.#member;
    if (comma?.start !== end) return true;
    // The comma that was supplied has to follow the closer.
    comma.text = '';
    this.#member.comma = this.#scan.edit(end, end, ',');
    return true;
  }

  #readString(role: Role): StringScan | undefined {
    const quoting = quotingAt(this.#scan);
    const string = quoting && new StringScan(this.#scan, quoting, role);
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
