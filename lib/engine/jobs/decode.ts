import type { Encoding } from '../../decode/encoding';
import type { Finding } from '../../decode/finding';
import type { Choices, Hints } from '../../decode/format';
import { hexDump } from '../../decode/hex-dump';
import { indentMarkup } from '../../decode/indent-markup';
import { INDENT_LIMIT, isMarkup } from '../../decode/markup';
import { decode, type Decoded } from '../../decode/pipeline';
import { LINE_FEED } from '../../document/bytes';

/** The finding that stopped a decoder. In text, it has a line and a column. */
export type Failure = Finding & { line?: number; column?: number };

export interface DecodeResult {
  /** As in `Decoded`. */
  format: string;
  findings: Finding[];
  /** Whether there is JSON to show: `converted`, or else the text itself. */
  read: boolean;
  gzip?: boolean;
  encoding?: Encoding;
  badRecords?: number[];
  failure?: Failure;
  /** The input is not text, and `text` is a hex dump of it. */
  binary?: boolean;
  /** The input as UTF-8. Absent where the input is just that. */
  text?: Blob;
  /** The JSON, or the indented markup. Absent where that is the text itself. */
  converted?: Blob;
}

export async function run(params: { body: Blob; given: Hints & Choices }): Promise<DecodeResult> {
  const [input, indexer] = await Promise.all([
    params.body.bytes(),
    WebAssembly.compileStreaming(fetch('/indexer.wasm')),
  ]);
  const decoded = await decode(input, params.given, indexer);
  const { json, text, bytes = input, ...facts } = decoded;
  const failure = json ? undefined : facts.findings.find(({ severity }) => severity === 'error');
  const shown = text ?? hexDump(bytes);
  return {
    ...facts,
    read: json !== undefined,
    binary: text === undefined,
    failure: failure && text ? { ...failure, ...placeOf(text, failure.start) } : failure,
    text: shown === input ? undefined : blobOf([shown]),
    converted: convertedOf(decoded),
  };
}

function convertedOf({ format, json, text }: Decoded): Blob | undefined {
  if (json) return json.length === 1 && json[0] === text ? undefined : blobOf(json);
  if (!text || !isMarkup(format) || text.length > INDENT_LIMIT) return undefined;
  return blobOf([indentMarkup(new TextDecoder().decode(text), format)]);
}

function blobOf(parts: (Uint8Array | string)[]): Blob {
  return new Blob(parts as BlobPart[]);
}

/** Counted as the indexer does: lines by line feeds, and columns in code points. */
function placeOf(text: Uint8Array, offset: number): { line: number; column: number } {
  const place = { line: 1, column: 1 };
  for (const byte of text.subarray(0, offset)) {
    if (byte === LINE_FEED) {
      place.line++;
      place.column = 1;
    } else if ((byte & 0xc0) !== 0x80) place.column++;
  }
  return place;
}
