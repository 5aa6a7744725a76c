import { countLeftOut, findJson } from '../decode/find-json';
import { isOtherFormat } from './other-formats';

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

/** The one place where text from a page becomes a document. No value is written anew. */
export function toDocument(original: string): FoundDocument | undefined {
  if (isOtherFormat(original)) {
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
