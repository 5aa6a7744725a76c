import type { Encoding } from '../../decode/encoding';
import type { Finding, StreamFinding } from '../../decode/finding';
import type { Choices, Hints } from '../../decode/format';

/** The finding that stopped a decoder. In text, it has a line and a column. */
export type Failure = StreamFinding;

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

export interface DecodeParams {
  body: Blob;
  given: Hints & Choices;
  /** A name from `holdSpool`. Without one, what a large input becomes is kept in memory. */
  spool?: string;
}
