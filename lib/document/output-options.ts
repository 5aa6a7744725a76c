/** How a document is written for copying, saving and the text view. Tokens stay as spelled. */
export interface OutputOptions {
  /** `string` is the minified text escaped as one JSON string; `lines` is JSON Lines. */
  layout: 'pretty' | 'minified' | 'string' | 'lines';
  /** 2 to 8 spaces, or a tab. */
  indent: number | 'tab';
  keyOrder: 'source' | 'ascending' | 'descending';
  finalNewline: boolean;
  lineEnding: 'lf' | 'crlf';
  escapeSlashes: boolean;
  escapeHtml: boolean;
  escapeNonAscii: boolean;
}

export const DEFAULT_OUTPUT: OutputOptions = {
  layout: 'pretty',
  indent: 2,
  keyOrder: 'source',
  finalNewline: false,
  lineEnding: 'lf',
  escapeSlashes: false,
  escapeHtml: false,
  escapeNonAscii: false,
};
