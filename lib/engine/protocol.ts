import type { Fault } from './channel';
import type { Alike } from '../document/alike';
import type { FormatRange } from '../document/format-range';
import type { FoundLandmark, Landmark } from '../document/landmarks';
import type { OutputOptions } from '../document/output-options';
import type { NamedLink } from '../document/overview';
import type { Path } from '../document/path';
import type { Problem } from '../document/problem';
import type { Resolution } from '../document/resolve-path';
import type { Row, TextRow } from '../document/row';
import type { Projection } from '../document/search/filter';
import type { Band } from '../document/sketch';

/** What the engine knows of a document so far. */
export interface DocumentStatus {
  /** Bytes that the engine has been through. */
  bytes: number;
  /** Rows with nothing folded. With a problem, these are the rows before it. */
  rows: number;
  /** Values at depth 0. More than one makes the document JSON Lines. */
  records: number;
  maxDepth: number;
  /** The body has ended and the engine has been through all of it. */
  complete: boolean;
  problem?: Problem;
  /** Grows whenever an answer given earlier may be out of date. */
  revision: number;
}

/** A stretch of a list that may still be growing. */
export interface Page<Item> {
  total: number;
  items: Item[];
}

/** Everything that can be asked of a document. The engine keeps no view state between requests. */
export interface Requests {
  /** Visible rows, by their index among the visible rows. */
  rows(params: Projection & { from: number; count: number }): Page<Row>;
  /** Where a row is among the visible rows; for a hidden row, its folded ancestor. */
  locate(params: Projection & { row: number }): { index: number; row: number; total: number };
  /** The `open` rows of a row's ancestors, outermost first, then the first row of its own value. */
  trail(params: { row: number }): Row[];
  /** The `open` rows of up to `limit` of the innermost containers around a row, outermost first. */
  ancestors(params: { row: number; limit: number }): Row[];
  /** The row that a path leads to, among the rows so far. There must be some. */
  resolve(params: { path: Path }): Resolution;
  /** Rows by their paths, for `findLandmarks` in another version of the document. */
  landmarks(params: { rows: readonly number[] }): Landmark[];
  findLandmarks(params: { landmarks: readonly Landmark[] }): FoundLandmark[];
  /** The containers at the same path as this one, in every item. */
  alike(params: { row: number }): Alike;
  /** A sample of the visible rows, for the minimap. */
  sketch(params: Projection): Band[];
  /** Whether a whole document has a list of records, for a table. */
  hasRecords(params: Record<string, never>): boolean;
  /** The links of a whole document that may lead to other pages. */
  links(params: Record<string, never>): NamedLink[];
  /** Where a source line starts; if there is no such line, `lines` is how many there are. */
  lineStart(params: { line: number }): { offset?: number; lines: number };
  /** Differs between bodies that differ. */
  fingerprint(params: Record<string, never>): string;
  /** The index so far, packed, which spares a job a pass over the bytes. */
  index(params: Record<string, never>): Blob;
  /** The id of the row that holds a byte, or the nearest one. */
  rowAt(params: { offset: number }): number;
  /** Source lines. They are counted on first use, so `total` grows, and `revision` with it. */
  textRows(params: { from: number; count: number; mark?: number }): Page<TextRow>;
  /** The index of the source row that holds a byte. */
  locateText(params: { offset: number }): { index: number; total: number };
  /** The document, a row's value or a range, with its tokens as spelled. It stops past `limit` bytes. */
  format(params: {
    row?: number;
    range?: FormatRange;
    options?: Partial<OutputOptions>;
    limit?: number;
  }): Blob;
}

export type RequestName = keyof Requests;
export type Params<Name extends RequestName> = Parameters<Requests[Name]>[0];
export type Answer<Name extends RequestName> = ReturnType<Requests[Name]>;

export type Answers = {
  [Name in RequestName]: (params: Params<Name>) => Answer<Name> | Promise<Answer<Name>>;
};

/** What a pass over a whole body found, which spares the same bytes another. */
export interface KnownIndex {
  /** The answer to an `index` request. */
  packed: Blob;
  problem?: Problem;
}

export type ToEngine =
  /** A whole body with its index, in place of `append` and `finish`. */
  | { type: 'adopt'; body: Blob; index: KnownIndex }
  /** Indexing rests once it is past this many bytes, until a higher limit is sent. */
  | { type: 'limit'; bytes: number }
  | { type: 'append'; chunk: Blob }
  | { type: 'finish' }
  | { type: 'request'; id: number; name: RequestName; params: unknown };

export type FromEngine =
  | { type: 'status'; status: DocumentStatus }
  | { type: 'answer'; id: number; answer: unknown }
  | { type: 'refusal'; id: number; cause: string }
  | Fault;
