import { countLeftOut, findJson } from '../decode/find-json';
import { markupOf } from '../decode/markup';

/** The document to show for a text, and what was done to get it. */
export interface FoundDocument {
  body: Blob;
  /** Characters of the text that are not in the body. */
  leftOut: number;
  /** More than one are gathered in an array. None means that the body is not valid JSON. */
  values: number;
  skipped: number;
  /** No-break spaces in the indentation became spaces. */
  respaced: boolean;
}

/** Rich-text editors and mail indent with no-break spaces. No JSON string spans a line feed. */
const INDENTATION = /\n[ \t\u00a0]+/g;

const CALL = /^(?:\/\*\*\/ ?)?[\w$.]{1,200}\(\s*[[{]/;
const COMMENT = /^\/[/*]/;

/** XML, HTML, JSONP or commented JSON, selected whole: the viewer reads those itself. */
function isOtherFormat(text: string): boolean {
  const start = text.slice(0, 1024);
  if (markupOf(start)) return text.endsWith('>');
  if (CALL.test(start)) return /[\]}]\s*\);?$/.test(text.slice(-80)) && countValues(text) <= 1;
  return COMMENT.test(start) && /[\]}]$/.test(text) && countValues(text) === 0;
}

function countValues(text: string): number {
  const finding = findJson(text);
  return finding.kind === 'valid' ? finding.slices.length : 0;
}

/** The one place where text from a page becomes a document. No value is written anew. */
export function toDocument(original: string): FoundDocument | undefined {
  if (isOtherFormat(original.trim())) {
    return { body: new Blob([original]), leftOut: 0, values: 0, skipped: 0, respaced: false };
  }
  const text = original.replace(INDENTATION, (blanks) => blanks.replaceAll('\u00a0', ' '));
  const finding = findJson(text);
  if (finding.kind === 'none') return undefined;
  const slices = finding.kind === 'valid' ? finding.slices : [finding.slice];
  const leftOut = countLeftOut(text, slices);
  const joined = slices.map(({ start, end }) => text.slice(start, end)).join(',\n');
  const single = leftOut === 0 && finding.kind === 'broken' ? text : joined;
  return {
    body: new Blob([slices.length > 1 ? `[\n${joined}\n]` : single]),
    leftOut,
    respaced: text !== original,
    values: finding.kind === 'valid' ? slices.length : 0,
    skipped: finding.kind === 'valid' ? finding.skipped : 0,
  };
}
