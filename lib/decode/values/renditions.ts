import { TOKEN_LIMIT } from '../../document/row';
import { base64Text, decodeBase64, looksLikeBase64, readableText } from './base64';
import { dataUrlBytes, dataUrlType } from './data-url';
import { decodeUrlText, jsonWrapping, type Wrapping } from './inner-json';
import { readJwt } from './jwt';
import { looksLikeMarkdown } from './markdown-signs';

export interface DecodedFile {
  bytes: Blob;
  type: string;
  extension: string;
  isText: boolean;
}

/** Every way in which one string can be read. */
export interface Renditions {
  text: Blob;
  json?: Blob;
  /** A document of the token's header and claims. */
  jwt?: Blob;
  file?: DecodedFile;
  markdown?: Blob;
  /** It begins as base64 or a data URL does, but does not decode. */
  undecodable: boolean;
}

export type Rendition = Exclude<keyof Renditions, 'undecodable'>;

const SVG = /^\s*(?:<\?xml[^>]*>\s*)?(?:<![^>]*>\s*)*<svg[\s>]/;
const UNWRAP: Record<Wrapping, (text: string) => string | undefined | Promise<string>> = {
  plain: (text) => text,
  url: decodeUrlText,
  html: async (text) => (await import('entities/decode')).decodeHTMLStrict(text),
  base64: (text) => base64Text(text, false),
};

/** The bytes decide the type. What a data URL claims counts only where they say nothing. */
export async function describeFile(
  bytes: Uint8Array<ArrayBuffer>,
  claimed?: string,
): Promise<DecodedFile> {
  const text = readableText(bytes.subarray(0, TOKEN_LIMIT), bytes.length > TOKEN_LIMIT);
  const file = { bytes: new Blob([bytes]), isText: text !== undefined };
  if (text && SVG.test(text)) return { ...file, type: 'image/svg+xml', extension: 'svg' };
  const { fileTypeFromBuffer } = await import('file-type/core');
  const found = await fileTypeFromBuffer(bytes).catch(() => undefined);
  if (found) return { ...file, type: found.mime, extension: found.ext };
  if (text) return { ...file, type: claimed ?? 'text/plain', extension: 'txt' };
  return { ...file, type: claimed ?? 'application/octet-stream', extension: 'bin' };
}

async function innerJson(text: string): Promise<Blob | undefined> {
  const wrapping = jsonWrapping(text.slice(0, TOKEN_LIMIT), text.length > TOKEN_LIMIT);
  const json = wrapping && (await UNWRAP[wrapping](text));
  return json ? new Blob([json]) : undefined;
}

export async function renditionsOf(text: string): Promise<Renditions> {
  const whole = new Blob([text]);
  const beginning = text.slice(0, TOKEN_LIMIT);
  const jwt = readJwt(text);
  const claimed = dataUrlType(beginning);
  const encoded = claimed !== undefined || looksLikeBase64(beginning, text.length > TOKEN_LIMIT);
  const bytes = encoded ? (claimed ? dataUrlBytes : decodeBase64)(text) : undefined;
  const file = bytes && (await describeFile(bytes, claimed));
  return {
    text: whole,
    json: await innerJson(claimed && file?.isText ? await file.bytes.text() : text),
    jwt: jwt && new Blob([`{"header":${jwt.header},"claims":${jwt.claims}}`]),
    file,
    markdown: looksLikeMarkdown(beginning) ? whole : undefined,
    undecodable: encoded && !bytes,
  };
}
