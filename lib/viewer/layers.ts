import type { Choices, Hints } from '../decode/format';
import { isMarkup } from '../decode/markup';
import type { OutputOptions } from '../document/output-options';
import type { DocumentState, JsonDocument } from '../engine/json-document';
import type { QueryLink } from './fragment';
import { isWorthDecoding, type Reading } from './reading';

/** A query's result, which stands in for the source in every view but Raw. */
export interface QueryResult extends QueryLink {
  document: JsonDocument;
  /** The count and any caveats, in the user's words. */
  summary: string;
  isOfNode: boolean;
  /** Where each item of the result so far is in the source, counted from `start`. */
  offsets?: readonly number[];
  start: number;
}

/**
 * A document stack at one moment. Each layer is a document made from one below it:
 *
 *     received ─▶ decoded ─▶ converted ─▶ repaired ─▶ result ─▶ sorted    (the tree and the tools)
 *                    └──────────── the source ─▶ formatted                (the raw view)
 *
 * A view and all that works on it (search, paths, links) see one document, so offsets never need
 * translating.
 */
export class Layers {
  readonly received: JsonDocument;
  readonly hints: Hints;
  readonly choices: Choices = {};
  /** Set once the body has ended and decoding has settled, even if nothing could read it. */
  readonly reading?: Reading;
  /** The body has had a problem for a while, and may never end. */
  readonly isOverdue: boolean = false;
  /** The body as UTF-8, or the hex dump of a binary one. Absent where that is the body itself. */
  readonly decoded?: JsonDocument;
  /** JSON made from another format, or indented markup. */
  readonly converted?: JsonDocument;
  readonly repaired?: JsonDocument;
  readonly result?: QueryResult;
  /** What the user has asked for. `sorted` and `formatted` follow once they have been made. */
  readonly keyOrder: OutputOptions['keyOrder'] = 'source';
  readonly formatting?: OutputOptions;
  readonly sorted?: JsonDocument;
  readonly formatted?: JsonDocument;

  constructor(received: JsonDocument, hints: Hints) {
    this.received = received;
    this.hints = hints;
  }

  with(change: Partial<Layers>): Layers {
    return Object.assign(new Layers(this.received, this.hints), this, change);
  }

  get documents(): JsonDocument[] {
    const { received, decoded, converted, repaired, result, sorted, formatted } = this;
    const all = [received, decoded, converted, repaired, result?.document, sorted, formatted];
    return all.filter((document) => document !== undefined);
  }

  /** The JSON that queries, sorting and formatting start from. */
  get source(): JsonDocument {
    return this.repaired ?? this.converted ?? this.decoded ?? this.received;
  }

  get unsorted(): JsonDocument {
    return this.result?.document ?? this.source;
  }

  get inTree(): JsonDocument {
    return this.sorted ?? this.unsorted;
  }

  get inRaw(): JsonDocument {
    return this.formatted ?? this.decoded ?? this.received;
  }

  /** The body as UTF-8, or for binary input its hex dump. */
  get text(): Blob {
    return this.reading?.text ?? this.received.body;
  }

  /** Markup and unread binary data have no tree, not even the start of one. */
  get hasJson(): boolean {
    const { reading } = this;
    if (!reading || reading.read || this.repaired) return true;
    return !reading.binary && !isMarkup(reading.format);
  }

  /** A problem may yet turn out to be another format, so nothing is to be said of it. */
  get isUndecided(): boolean {
    return !this.reading && !this.isOverdue;
  }

  /** Whether the indexer's verdict on one of the layers is the verdict on what the user opened. */
  judges(document: JsonDocument): boolean {
    return this.hasJson && (document === this.inTree || document === this.source);
  }

  /** The state of one of the layers, as the user is to know it. */
  statusOf(document: JsonDocument): DocumentState {
    const { state } = document;
    if (this.isUndecided && isWorthDecoding(state, this.hints)) {
      return { ...state, complete: false, problem: undefined };
    }
    return this.judges(document) ? state : { ...state, problem: undefined };
  }

  /** Whether a value of the tree stands for a record that could not be read. */
  isBadRecord(offset: number): boolean {
    return this.inTree === this.converted && this.reading?.badRecords?.includes(offset) === true;
  }
}
