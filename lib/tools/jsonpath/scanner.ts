import { numberOf, type JsonNumber } from '../value/value';
import { QueryFault, type FaultCode } from './syntax';

const BLANKS = /[ \t\n\r]*/y;
const NAME = /[A-Za-z_\x80-\ud7ff\ue000-\u{10ffff}][\w\x80-\ud7ff\ue000-\u{10ffff}]*/uy;
const NUMBER_LIKE = /[-\d][-+.\deE]*/y;
const INTEGER = /^(?:0|-?[1-9]\d*)$/;
const NUMBER = /^-?(?:0|[1-9]\d*)(?:\.\d+)?(?:e[-+]?\d+)?$/i;
const STRING_CHARACTER = /[ -\ud7ff\ue000-\u{10ffff}]/uy;
const HEX_ESCAPE = /\\u[\dA-Fa-f]{4}/y;
const SHORT_ESCAPE = /\\[bfnrt/\\]/y;

/** A place in a query's text, and the tokens of RFC 9535. A token that is absent moves nothing. */
export class Scanner {
  at = 0;

  constructor(readonly text: string) {}

  fail(code: FaultCode, position = this.at): never {
    throw new QueryFault(code, position);
  }

  take(token: string): boolean {
    const isNext = this.text.startsWith(token, this.at);
    if (isNext) this.at += token.length;
    return isNext;
  }

  takeAfterBlanks(token: string): boolean {
    const start = this.at;
    this.skipBlanks();
    if (this.take(token)) return true;
    this.at = start;
    return false;
  }

  /** Returns the new place. */
  skipBlanks(): number {
    this.#match(BLANKS);
    return this.at;
  }

  name(): string | undefined {
    return this.#match(NAME);
  }

  integer(): number | undefined {
    const start = this.skipBlanks();
    const text = this.#match(NUMBER_LIKE);
    if (text === undefined) return undefined;
    const integer = Number(text);
    return INTEGER.test(text) && Number.isSafeInteger(integer)
      ? integer
      : this.fail('integer', start);
  }

  number(): JsonNumber | undefined {
    const start = this.at;
    const text = this.#match(NUMBER_LIKE);
    if (text === undefined) return undefined;
    return NUMBER.test(text) ? numberOf(text) : this.fail('number', start);
  }

  string(): string | undefined {
    const start = this.at;
    const quote = ['"', "'"].find((each) => this.take(each));
    if (!quote) return undefined;
    let meaning = '';
    while (!this.take(quote)) {
      if (this.at === this.text.length) this.fail('quote', start);
      if (this.text[this.at] === '\\') meaning += this.#escape(quote);
      else meaning += this.#match(STRING_CHARACTER) ?? this.fail('character');
    }
    return meaning;
  }

  #escape(quote: string): string {
    const start = this.at;
    if (this.take(`\\${quote}`)) return quote;
    let escape = this.#match(SHORT_ESCAPE) ?? this.#match(HEX_ESCAPE) ?? this.fail('escape');
    if (/^\\ud[89ab]/i.test(escape)) escape += this.#match(HEX_ESCAPE) ?? '';
    const meaning = JSON.parse(`"${escape}"`) as string;
    return meaning.isWellFormed() ? meaning : this.fail('escape', start);
  }

  #match(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.at;
    const text = pattern.exec(this.text)?.[0];
    this.at += text?.length ?? 0;
    return text;
  }
}
