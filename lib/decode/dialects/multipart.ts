import { isWhitespace, isOpener, SPACE, decodeUtf8 } from '../../document/bytes';
import { MAX_DEPTH } from '../../document/problem';
import { detectEncoding, toUtf8 } from '../encoding';
import { DecodeError } from '../finding';
import { mediaTypeOf, type Converter } from '../format';
import { trimmed } from './ascii';
import { headerOf, partsOf, type Part } from './multipart-parts';
import { Records } from './records';
import { isStrictValue } from './scan';

/** Each part becomes one object: its headers, and its body as `json`, `text` or `base64`. */
export const multipart: Converter = {
  convert(bytes, { contentType = '' }) {
    const records = new Records(bytes);
    for (const part of partsOf(bytes, contentType)) add(part, bytes, records);
    if (records.count === 0) throw new DecodeError('multipart-absent', 0);
    return records.finish();
  },
};

function add(part: Part, bytes: Uint8Array, records: Records): void {
  const { output } = records;
  const contentType = headerOf(part, 'content-type');
  const body = bytes.subarray(part.body.start, part.body.end);
  const text = asText(body, contentType);
  const saysJson = /[/+]json$/.test(mediaTypeOf({ contentType }));
  const range = trimmed(text ?? body);
  const mayBeJson = text && (saysJson || isOpener(text[range.start]));
  const isJson = mayBeJson && isStrictValue(text, range, MAX_DEPTH - 1);
  if (!isJson && part.isCut) records.markBad(part.body, 'part-cut');
  else if (!isJson && saysJson && body.length > 0) records.markBad(part.body, 'part-bad');

  const headers = part.headers.map((pair) => pair.map((each) => JSON.stringify(each)).join(':'));
  output.text(`{"headers":{${headers.join(',')}},`);
  if (isJson) {
    output.text('"json":');
    output.copyOnOneLine(text, range.start, range.end);
  } else if (text) output.text(`"text":${JSON.stringify(decodeUtf8(text))}`);
  else {
    output.ascii('"base64":"');
    output.base64(body);
    output.ascii('"');
  }
  output.text('}');
  records.endRecord();
}

/** The body as UTF-8, if it is text in UTF-8 or in the charset that it declares. */
function asText(body: Uint8Array, contentType: string): Uint8Array | undefined {
  const { name, source } = detectEncoding(body, { contentType });
  const isDeclared = source === 'declared' || /charset="?utf-(16|32)/i.test(contentType);
  const text = isDeclared ? toUtf8(body, name) : body;
  if (text.some((byte) => byte < SPACE && !isWhitespace(byte))) return undefined;
  try {
    new TextDecoder('utf-8', { fatal: true }).decode(text);
    return toUtf8(text, 'utf-8');
  } catch {
    return undefined;
  }
}
