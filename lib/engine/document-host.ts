import { Indexer } from '../document/indexer';
import type { Problem } from '../document/problem';
import { CHECKPOINT_SPACING, spacingFor, SparseIndex } from '../document/sparse-index';
import { Tree } from '../document/tree';
import { answersFor } from './answers';
import { BlobSource, readWhole } from './blob-source';
import { BlobStream } from './blob-stream';
import type { Answers, FromEngine, KnownIndex, RequestName, ToEngine } from './protocol';

const STATUS_INTERVAL_MS = 80;
/** Each status has the viewer fetch rows, and over a long pass their garbage adds up. */
const LONG_PASS_INTERVAL_MS = 300;
const LONG_PASS_BYTES = 256_000_000;
/** Until there are rows to fill a screen, every change is reported at once. */
const SCREENFUL = 200;

/** The engine's side of one document. It has a worker to itself. */
export class DocumentHost {
  readonly #send: (message: FromEngine) => void;
  readonly #source = new BlobSource();
  readonly #stream = new BlobStream();
  readonly #wasm: WebAssembly.Module;
  #indexer: Indexer;
  /** The indexer, or what was adopted in its place. */
  #known!: { index: SparseIndex; problem?: Problem };
  #answers!: Answers;
  #limit = Infinity;
  #indexed = 0;
  #indexing = false;
  #bodyEnded = false;
  #complete = false;
  #revision = 0;
  #reportedRows = 0;
  #statusTimer: ReturnType<typeof setTimeout> | undefined;

  constructor(wasm: WebAssembly.Module, send: (message: FromEngine) => void) {
    this.#send = send;
    this.#wasm = wasm;
    this.#indexer = this.#startIndexer(CHECKPOINT_SPACING);
  }

  /** Rejects on a fault that leaves the document unusable. */
  async receive(message: ToEngine): Promise<void> {
    if (message.type === 'request') return this.#answer(message.id, message.name, message.params);
    if (message.type === 'adopt') return this.#adopt(message.body, message.index);
    if (message.type === 'append') this.#append(message.chunk);
    else if (message.type === 'limit') this.#limit = message.bytes;
    else this.#bodyEnded = true;
    if (!this.#indexing && !this.#complete) await this.#index();
  }

  #startIndexer(spacing: number): Indexer {
    const indexer = new Indexer(this.#wasm, { lines: true, byteOrderMark: true, spacing });
    this.#answerFrom(indexer);
    return indexer;
  }

  #answerFrom(known: { index: SparseIndex; problem?: Problem }): void {
    this.#known = known;
    this.#answers = answersFor({
      tree: new Tree(this.#source, known.index),
      isValid: () => this.#complete && !known.problem,
      changed: () => this.#reportSoon(),
    });
  }

  #append(chunk: Blob): void {
    // A file comes as one chunk, so its size is known before indexing starts.
    const spacing = spacingFor(chunk.size);
    if (this.#source.size === 0 && spacing !== this.#indexer.index.spacing) {
      this.#indexer = this.#startIndexer(spacing);
    }
    this.#source.append(chunk);
  }

  #adopt(body: Blob, { packed, problem }: KnownIndex): void {
    this.#source.append(body);
    this.#answerFrom({ index: SparseIndex.unpack(readWhole(packed)), problem });
    this.#indexed = body.size;
    this.#bodyEnded = this.#complete = true;
    this.#report();
  }

  get #resting(): boolean {
    return this.#indexed > this.#limit && this.#indexed < this.#source.size && !this.#known.problem;
  }

  async #answer(id: number, name: RequestName, params: unknown): Promise<void> {
    try {
      const answer = await this.#answers[name](params as never);
      this.#send({ type: 'answer', id, answer });
    } catch (error) {
      // A DOMException means that the bytes can no longer be read, which no request can mend.
      if (error instanceof DOMException) throw error;
      this.#send({ type: 'refusal', id, cause: (error as Error).message });
    }
  }

  async #index(): Promise<void> {
    this.#indexing = true;
    while (this.#indexed < this.#source.size && !this.#indexer.problem && !this.#resting) {
      const start = this.#indexed;
      for await (const bytes of this.#stream.read(
        this.#source.slice(this.#indexed, this.#source.size),
      )) {
        this.#indexer.write(bytes);
        this.#indexed += bytes.length;
        if (this.#indexer.problem || this.#resting) break;
        if (this.#reportedRows >= SCREENFUL) this.#reportSoon();
        else if (!this.#bodyEnded || this.#indexed < this.#source.size) this.#report();
      }
      // A file that has been cut short ends its stream early.
      if (this.#indexed === start) throw new DOMException('The bytes are gone', 'NotReadableError');
    }
    this.#indexing = false;
    if (this.#resting) return this.#report();
    this.#indexed = this.#source.size;
    if (!this.#bodyEnded) return this.#reportSoon();
    this.#indexer.finish();
    this.#complete = true;
    this.#report();
  }

  #reportSoon(): void {
    const isLongPass = this.#source.size - this.#indexed >= LONG_PASS_BYTES;
    const interval = isLongPass ? LONG_PASS_INTERVAL_MS : STATUS_INTERVAL_MS;
    this.#statusTimer ??= setTimeout(() => this.#report(), interval);
  }

  #report(): void {
    clearTimeout(this.#statusTimer);
    this.#statusTimer = undefined;
    const { index, problem } = this.#known;
    const { rows, records, maxDepth } = index;
    this.#reportedRows = rows;
    const progress = { bytes: this.#indexed, complete: this.#complete, revision: ++this.#revision };
    this.#send({ type: 'status', status: { rows, records, maxDepth, problem, ...progress } });
  }
}
