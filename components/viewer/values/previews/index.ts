import { decodeString } from '@/lib/document/path';
import type { Row } from '@/lib/document/row';
import { base64Preview } from './base64';
import { colourPreview } from './colour';
import { dataUrlPreview } from './data-url';
import { jsonPreview } from './json';
import { jwtPreview } from './jwt';
import { markdownPreview } from './markdown';
import type { Preview, Scalar } from './preview';
import { roundingMark } from './rounding';
import { timePreview } from './time';

/** The first that applies is shown. They run for every drawn row, on at most 4 KB of its value. */
const PREVIEWS: Record<Scalar['kind'], ((value: Scalar) => Preview | undefined)[]> = {
  number: [roundingMark, timePreview],
  string: [
    timePreview,
    colourPreview,
    jwtPreview,
    dataUrlPreview,
    jsonPreview,
    base64Preview,
    markdownPreview,
  ],
};

export function previewOf({ kind, key, value }: Row): Preview | undefined {
  if (kind !== 'string' && kind !== 'number') return undefined;
  const text = kind === 'string' ? decodeString(value) : value.text;
  const subject = { kind, text, cut: value.cut, key: key ? decodeString(key) : '' };
  for (const detect of PREVIEWS[kind]) {
    const preview = detect(subject);
    if (preview) return preview;
  }
  return undefined;
}

/** With previews switched off, only a warning about a number is shown. */
export function shownPreview(row: Row, wanted: boolean): Preview | undefined {
  const preview = wanted || row.kind === 'number' ? previewOf(row) : undefined;
  return wanted || preview?.warns ? preview : undefined;
}
