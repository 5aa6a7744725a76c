import { Indexer } from '../document/indexer';
import { readAll } from './chunks';
import { detectEncoding, startsContainer, toUtf8, type Encoding } from './encoding';
import { DecodeError, findingOf, type Finding } from './finding';
import {
  MAX_DECODED_INPUT,
  type Choices,
  type Conversion,
  type ConvertContext,
  type Format,
  type Hints,
} from './format';
import { FORMATS, loadBest, namedFormat } from './formats';
import { gunzip, isGzip } from './gzip';
import { announcesMarkdown, isMarkup, markupOf } from './markup';

/** What an input turned out to be. */
export interface Decoded extends Partial<Conversion> {
  /**
   * `json`, `json-lines`, a row of FORMATS, one of MARKUP_FORMATS, or else `unknown` for text and `binary`
   * for the rest. The field `json` is absent if it was not read.
   */
  format: string;
  gzip: boolean;
  /** What a gzip expanded to. */
  bytes?: Uint8Array;
  /** For text: its encoding, and the text as UTF-8, which the findings point into. */
  encoding?: Encoding;
  text?: Uint8Array;
  findings: Finding[];
}

type Attempt = Omit<Decoded, 'gzip'>;

const BINARY_FORMATS = FORMATS.filter(({ kind }) => kind === 'binary');
const TEXT_FORMATS = FORMATS.filter(({ kind }) => kind === 'text');

/** The one way from bytes in any format to JSON, for every surface. */
export async function decode(
  input: Uint8Array,
  given: Hints & Choices,
  indexer: WebAssembly.Module,
): Promise<Decoded> {
  const gzip = isGzip(input);
  try {
    const limit = MAX_DECODED_INPUT;
    if (input.length > limit) throw new DecodeError('input-too-large', 0, { limit });
    const bytes = gzip ? await readAll(gunzip([input], limit)) : input;
    return { ...(await read(bytes, given, indexer)), gzip, ...(gzip && { bytes }) };
  } catch (error) {
    return { format: 'unknown', gzip, findings: [findingOf(error)] };
  }
}

async function read(
  bytes: Uint8Array,
  given: Hints & Choices,
  indexer: WebAssembly.Module,
): Promise<Attempt> {
  const known: ConvertContext = { ...given, guessed: false };
  const chosen = given.format !== undefined;
  const named = namedFormat(given);
  const binary = named?.kind === 'binary' ? await convert(named, bytes, known) : undefined;
  if (binary && (binary.json || chosen)) return binary;

  const encoding = detectEncoding(bytes, given);
  const mayBeBinary = !chosen && encoding.source === 'guess';
  const guessedBinary = mayBeBinary && (await guess(BINARY_FORMATS, bytes, known));
  if (guessedBinary) return guessedBinary;

  const text = toUtf8(bytes, encoding.name);
  const reading = await readText(text, named?.kind === 'text' ? named : undefined, known, indexer);
  // A server may announce a binary format and send its error as JSON.
  if (reading.json || isMarkup(reading.format)) return { ...reading, encoding, text };
  if (binary) return binary;
  const isText = chosen || given.encoding !== undefined || !isBinary(text);
  return isText ? { ...reading, encoding, text } : { format: 'binary', findings: [] };
}

async function readText(
  text: Uint8Array,
  named: Format | undefined,
  known: ConvertContext,
  indexer: WebAssembly.Module,
): Promise<Attempt> {
  const chosen = known.format !== undefined;
  if (named && chosen) return convert(named, text, known);
  if (!chosen && announcesMarkdown(known) && recordsIn(text, indexer) === 0) {
    return { format: 'markdown', findings: [] };
  }
  const markup = chosen
    ? known.format
    : markupOf(new TextDecoder().decode(text.subarray(0, 1024)), known);
  if (isMarkup(markup)) {
    const formats = chosen ? [] : TEXT_FORMATS.filter((it) => it.mayStartAsMarkup);
    return (await guess(formats, text, known)) ?? { format: markup, findings: [] };
  }
  const records = recordsIn(text, indexer);
  const strict = { format: records > 1 ? 'json-lines' : 'json', json: [text], findings: [] };
  // A column of numbers in a .csv is JSON Lines too, but an object or array is JSON by any name.
  if (records > 0 && (!named || startsContainer(text))) return strict;

  const announced = named && (await convert(named, text, known));
  if (announced?.json) return announced;
  if (records > 0) return strict;
  const guessed = chosen ? undefined : await guess(TEXT_FORMATS, text, known);
  return guessed ?? announced ?? { format: chosen ? 'json' : 'unknown', findings: [] };
}

async function guess(
  formats: Format[],
  bytes: Uint8Array,
  known: ConvertContext,
): Promise<Attempt | undefined> {
  for (const format of formats) {
    if (!format.resembles?.(bytes)) continue;
    const reading = await convert(format, bytes, { ...known, guessed: true });
    if (reading.json) return reading;
  }
  return undefined;
}

async function convert(
  format: Format,
  bytes: Uint8Array,
  context: ConvertContext,
): Promise<Attempt> {
  const { id, converter } = await loadBest(format, bytes, context);
  try {
    return { format: id, ...converter.convert(bytes, context) };
  } catch (error) {
    const finding = findingOf(error);
    // A character that is cut off at the very end decodes to a longer one.
    const start = Math.min(finding.start, bytes.length);
    return { format: id, findings: [{ ...finding, start, end: start }] };
  }
}

/** How many strict JSON values the text holds, on lines of their own; 0 if it is anything else. */
export function recordsIn(text: Uint8Array, module: WebAssembly.Module): number {
  const indexer = new Indexer(module, { lines: true });
  indexer.write(text);
  indexer.finish();
  return indexer.problem ? 0 : indexer.index.records;
}

/** Text has no use for most control characters, but broken JSON may hold any. */
function isBinary(text: Uint8Array): boolean {
  const isControl = (byte: number): boolean => byte < 0x09 || (byte > 0x0d && byte < 0x1b);
  return !startsContainer(text) && text[0] !== 0x22 && text.subarray(0, 1024).some(isControl);
}
