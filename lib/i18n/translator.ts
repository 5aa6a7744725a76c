import { IntlMessageFormat } from 'intl-messageformat';
import { directionOf, type Choice } from './languages';
import { english } from './catalogs/en';

export type MessageId = keyof typeof english;
export type MessageValues = Record<string, string | number>;
export type Catalog = Partial<Record<MessageId, string>>;

type Elements = ReturnType<IntlMessageFormat['getAst']>;

const SIZE_UNITS = ['byte', 'kilobyte', 'megabyte', 'gigabyte', 'terabyte'] as const;
// The types of ICU's elements.
const LITERAL = 0;
const ARGUMENT = 1;
const FIRST_STRONG_ISOLATE = '\u2068';
const POP_ISOLATE = '\u2069';

/** Sentences, counts and sizes in one language. English stands in for a message that it lacks. */
export class Translator {
  readonly locale: string;
  readonly direction: 'ltr' | 'rtl';
  readonly #catalog: Catalog;
  readonly #compiled = new Map<MessageId, IntlMessageFormat>();
  #counts: Intl.NumberFormat | undefined;

  constructor(
    { language, locale }: Choice = { language: 'en', locale: 'en' },
    catalog: Catalog = {},
  ) {
    this.locale = locale;
    this.direction = directionOf(language);
    this.#catalog = catalog;
  }

  /** The sentence for `id`, as plain text. Messages use ICU syntax. */
  t = (id: MessageId, values?: MessageValues): string => {
    const source = this.#catalog[id] ?? english[id];
    if (!values) return source;
    if (!this.#compiled.has(id)) this.#compiled.set(id, this.#compile(source));
    return String(this.#compiled.get(id)!.format(values));
  };

  formatCount = (count: number): string =>
    (this.#counts ??= new Intl.NumberFormat(this.locale)).format(count);

  formatSize = (bytes: number): string => {
    const power = Math.min(Math.floor(Math.log10(Math.max(bytes, 1)) / 3), SIZE_UNITS.length - 1);
    return new Intl.NumberFormat(this.locale, {
      style: 'unit',
      unit: SIZE_UNITS[power],
      unitDisplay: power === 0 ? 'long' : 'short',
      maximumSignificantDigits: 3,
    }).format(bytes / 1000 ** power);
  };

  #compile(source: string): IntlMessageFormat {
    const message = new IntlMessageFormat(source, this.locale, undefined, { ignoreTag: true });
    if (this.direction === 'ltr') return message;
    return new IntlMessageFormat(isolateArguments(message.getAst()), this.locale);
  }
}

/** In a right-to-left sentence, a path or a piece of JSON must keep its own order. */
function isolateArguments(elements: Elements): Elements {
  return elements.flatMap((element): Elements => {
    if (element.type === ARGUMENT) {
      const [before, after] = [FIRST_STRONG_ISOLATE, POP_ISOLATE];
      return [{ type: LITERAL, value: before }, element, { type: LITERAL, value: after }];
    }
    if (!('options' in element)) return [element];
    const options = Object.entries(element.options).map(([name, { value }]) => [
      name,
      { value: isolateArguments(value) },
    ]);
    return [{ ...element, options: Object.fromEntries(options) }];
  });
}
