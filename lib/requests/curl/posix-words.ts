import { placeOf } from '../../network/har-file';
import { RequestError } from '../problems';

/** One command of a pasted line, with what joins it to the next. */
export interface ShellCommand {
  words: string[];
  pipesOn: boolean;
}

const PLAIN = /[^\s'"\\$`|;&]+/y;
const NAME = /\$(?:([A-Za-z_]\w*)|\{([A-Za-z_]\w*)\})/y;
const ESCAPE = /(?:\\x[\da-f]{1,2}|\\[0-7]{1,3})+|\\u[\da-f]{1,4}|\\U[\da-f]{1,8}|\\[^]/gi;
const LETTERS: Record<string, string> = {
  a: '\x07',
  b: '\b',
  e: '\x1b',
  f: '\f',
  n: '\n',
  r: '\r',
  t: '\t',
  v: '\v',
};

/** Splits text as bash would, and runs nothing. `$NAME` becomes the variable `{{NAME}}`. */
export function posixCommands(text: string): ShellCommand[] {
  return new PosixReader(text).read();
}

class PosixReader {
  readonly #text: string;
  readonly #commands: ShellCommand[] = [];
  #words: string[] = [];
  #word: string | undefined;
  #at = 0;

  constructor(text: string) {
    this.#text = text;
  }

  read(): ShellCommand[] {
    while (this.#at < this.#text.length) {
      // Spaces after a backslash are a slip of copying, and never meant as an argument.
      if (this.#take(/\\[ \t]*\r?\n/y)) continue;
      if (this.#take(/[^\S\n]+/y)) this.#endWord();
      else if (this.#word === undefined && this.#take(/#.*/y)) continue;
      // A line that starts with an option has lost the backslash before it.
      else if (this.#take(/\n\s*(?=-)/y)) this.#endWord();
      else if (this.#take(/\n|;|&&|\|\||&(?=\s|$)/y)) this.#endCommand(false);
      else if (this.#take(/\|/y)) this.#endCommand(true);
      else this.#word = (this.#word ?? '') + this.#piece();
    }
    this.#endCommand(false);
    return this.#commands;
  }

  #piece(): string {
    const start = this.#at;
    if (this.#text[start] === "'") {
      return this.#take(/'[^']*'/y)?.slice(1, -1) ?? this.#fail('unclosedQuote', start);
    }
    if (this.#take(/\$'/y)) return unescaped(this.#ansiQuoted(start));
    if (this.#take(/"/y)) return this.#doubleQuoted(start);
    if (this.#take(/\\/y)) return this.#take(/[^]/y) ?? '';
    // An ampersand inside a word is part of a URL that was not quoted.
    return this.#take(PLAIN) ?? this.#take(/&/y) ?? this.#expansion();
  }

  #ansiQuoted(start: number): string {
    let text = '';
    while (!this.#take(/'/y))
      text += this.#take(/[^'\\]+|\\[^]/y) ?? this.#fail('unclosedQuote', start);
    return text;
  }

  #doubleQuoted(start: number): string {
    let text = '';
    while (!this.#take(/"/y)) {
      if (this.#at >= this.#text.length) this.#fail('unclosedQuote', start);
      if (this.#take(/\\\r?\n/y)) continue;
      const escaped = this.#take(/\\["\\$`]/y)?.slice(1);
      text += escaped ?? this.#take(/[^"\\$`]+|\\/y) ?? this.#expansion();
    }
    return text;
  }

  #expansion(): string {
    const name = this.#take(NAME);
    if (name) return `{{${name.replace(/[${}]/g, '')}}}`;
    return this.#take(/\$(?![({])/y) ?? this.#fail('shellCode', this.#at);
  }

  #take(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.#at;
    const found = pattern.exec(this.#text)?.[0];
    this.#at += found?.length ?? 0;
    return found;
  }

  #endWord(): void {
    if (this.#word !== undefined) this.#words.push(this.#word);
    this.#word = undefined;
  }

  #endCommand(pipesOn: boolean): void {
    this.#endWord();
    if (this.#words.length > 0) this.#commands.push({ words: this.#words, pipesOn });
    this.#words = [];
  }

  #fail(code: 'unclosedQuote' | 'shellCode', at: number): never {
    throw new RequestError(code, placeOf(this.#text, at));
  }
}

/** The escapes of `$'…'`. */
function unescaped(text: string): string {
  return text.replace(ESCAPE, (escape) => {
    const letter = escape[1]!;
    if (/^\\(x[\da-fA-F]|[0-7])/.test(escape)) return textOfBytes(escape);
    if (/^\\u./i.test(escape)) {
      return String.fromCodePoint(Math.min(parseInt(escape.slice(2), 16), 0x10ffff));
    }
    return LETTERS[letter] ?? (`'"\\?`.includes(letter) ? letter : escape);
  });
}

/** The escapes of `printf %b`, as the export writes them. */
export function printed(text: string): string {
  return text.replace(/(?:\\0[0-7]{3})+|\\\\/g, (escape) =>
    escape === '\\\\' ? '\\' : textOfBytes(escape.replaceAll('\\0', '\\')),
  );
}

/** Bytes that are not UTF-8 are characters below U+0100, as older browsers write those. */
function textOfBytes(escapes: string): string {
  const codes = escapes.split('\\').slice(1);
  const bytes = Uint8Array.from(codes, (code) =>
    /^x/i.test(code) ? parseInt(code.slice(1), 16) : parseInt(code, 8),
  );
  try {
    return new TextDecoder('utf-8', { fatal: true, ignoreBOM: true }).decode(bytes);
  } catch {
    return Array.from(bytes, (byte) => String.fromCharCode(byte)).join('');
  }
}
