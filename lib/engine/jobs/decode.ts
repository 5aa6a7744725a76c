import { hexDump } from '../../decode/hex-dump';
import { indentMarkup } from '../../decode/indent-markup';
import { INDENT_LIMIT, isTagMarkup } from '../../decode/markup';
import { decode, type Decoded } from '../../decode/pipeline';
import { LINE_FEED } from '../../document/bytes';
import { decodeLarge } from './decode-large';
import type { DecodeParams, DecodeResult } from './decode-result';

/** Reports how much of a large input has been read, from 0 to 1. */
export async function run(
  params: DecodeParams,
  report: (share: number) => void,
): Promise<DecodeResult> {
  const indexer = await WebAssembly.compileStreaming(fetch('/indexer.wasm'));
  return (await decodeLarge(params, indexer, report)) ?? decodeWhole(params, indexer);
}

async function decodeWhole(
  params: DecodeParams,
  indexer: WebAssembly.Module,
): Promise<DecodeResult> {
  const input = await params.body.bytes();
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
  if (!text || !isTagMarkup(format) || text.length > INDENT_LIMIT) return undefined;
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
