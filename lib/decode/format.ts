import type { Finding } from './finding';

/** In bytes. Input that does not convert as a stream is held in memory while it is converted. */
export const MAX_DECODED_INPUT = 512 * 1024 * 1024;

/** What is known about an input besides its bytes. */
export interface Hints {
  /** With its parameters, such as `charset` and `boundary`. */
  contentType?: string;
  fileName?: string;
}

/** What the user has decided. Whatever is absent is detected. */
export interface Choices {
  format?: string;
  /** A WHATWG encoding label, `utf-32le` or `utf-32be`. */
  encoding?: string;
  /** Turn the cells of a table that are plainly numbers or booleans into such. */
  typeCells?: boolean;
}

export interface Conversion {
  /** Strict JSON, or JSON Lines where the input is a sequence of records. */
  json: Uint8Array[];
  findings: Finding[];
  /** Where in the JSON each record starts that could not be read, and is kept as a string. */
  badRecords?: number[];
}

export interface ConvertContext extends Hints, Choices {
  /** The format was detected from the bytes alone, so give up rather than make the best of it. */
  guessed: boolean;
  /** Of the whole input in bytes, where that is known before it has all been read. */
  size?: number;
}

export interface Converter {
  /** Throws a DecodeError for input that is not in this format. */
  convert(bytes: Uint8Array, context: ConvertContext): Conversion;
  /** Starts to convert a stream. Only formats that can be of any size have it. */
  open?(context: ConvertContext): StreamConverter;
  /** The id of a format that makes more of an input, judged by its start. */
  betterFormat?(head: Uint8Array): string | undefined;
}

/** A stretch of a stream, which starts at `offset` and may end anywhere. */
export interface Stretch {
  bytes: Uint8Array;
  offset: number;
  isLast: boolean;
}

export interface StreamConverter {
  readonly findings: Finding[];
  /** Converts the whole rows or items in a stretch. The bytes after `used` start the next one. */
  write(stretch: Stretch): { used: number; json: Uint8Array[] };
}

/** A converter for which input in memory is a stream of one stretch. */
export function streaming(open: (context: ConvertContext) => StreamConverter): Converter {
  return {
    open,
    convert(bytes, context) {
      const stream = open(context);
      const { json } = stream.write({ bytes, offset: 0, isLast: true });
      return { json, findings: stream.findings };
    },
  };
}

/** One row of `formats.ts`. Its name is the message `format.<id>`. */
export interface Format {
  id: string;
  /** A `text` format is given UTF-8 without a byte order mark; a `binary` one, the input itself. */
  kind: 'text' | 'binary';
  /** Media types and file name endings that announce it. */
  types?: RegExp;
  endings?: RegExp;
  /** A quick look at whether it is worth trying unannounced. Without it, it never is. */
  resembles?: (bytes: Uint8Array) => boolean;
  /** It may start with a tag, so it is tried before a text is set aside as XML or HTML. */
  mayStartAsMarkup?: boolean;
  load: () => Promise<Converter>;
}

export function mediaTypeOf({ contentType = '' }: Hints): string {
  return contentType.replace(/;.*/s, '').trim().toLowerCase();
}

export function isAnnounced(format: Format, hints: Hints): boolean {
  const name = hints.fileName?.toLowerCase().replace(/\.gz$/, '') ?? '';
  return Boolean(format.types?.test(mediaTypeOf(hints)) || format.endings?.test(name));
}
