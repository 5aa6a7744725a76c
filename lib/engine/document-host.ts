import { Indexer } from '../document/indexer';
import { Tree } from '../document/tree';
import { answersFor, type Answers } from './answers';
import { BlobSource } from './blob-source';
import { BlobStream } from './blob-stream';
import type { FromEngine, RequestName, ToEngine } from './protocol';

const STATUS_INTERVAL_MS = 80;
/** Until there are rows to fill a screen, every change is reported at once. */
const SCREENFUL = 200;

/** The engine's side of one document. It has a worker to itself. */
export class DocumentHost {
  readonly #send: (message: FromEngine) => void;
  readonly #source = new BlobSource();
  readonly #stream = new BlobStream();
  readonly #indexer: Indexer;
  readonly #answers: Answers;
  #indexed = 0;
  #indexing = false;
  #bodyEnded = false;
  #complete = false;
  #revision = 0;
  #reportedRows = 0;
  #statusTimer: ReturnType<typeof setTimeout> | undefined;

  constructor(wasm: WebAssembly.Module, send: (message: FromEngine) => void) {
    this.#send = send;
    this.#indexer = new Indexer(wasm, { lines: true, byteOrderMark: true });
    this.#answers = answersFor({
      tree: new Tree(this.#source, this.#indexer.index),
      isValid: () => this.#complete && !this.#indexer.problem,
      changed: () => this.#reportSoon(),
    });
  }

  /** Rejects on a fault that leaves the document unusable. */
  async receive(message: ToEngine): Promise<void> {
    if (message.type === 'request') return this.#answer(message.id, message.name, message.params);
    if (message.type === 'append') this.#source.append(message.chunk);
    else this.#bodyEnded = true;
    if (!this.#indexing) await this.#index();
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
    while (this.#indexed < this.#source.size && !this.#indexer.problem) {
      for await (const bytes of this.#stream.read(
        this.#source.slice(this.#indexed, this.#source.size),
      )) {
        this.#indexer.write(bytes);
        this.#indexed += bytes.length;
        if (this.#indexer.problem) break;
        if (this.#reportedRows >= SCREENFUL) this.#reportSoon();
        else if (!this.#bodyEnded || this.#indexed < this.#source.size) this.#report();
      }
    }
    this.#indexing = false;
    this.#indexed = this.#source.size;
    if (!this.#bodyEnded) return this.#reportSoon();
    this.#indexer.finish();
    this.#complete = true;
    this.#report();
  }

  #reportSoon(): void {
    this.#statusTimer ??= setTimeout(() => this.#report(), STATUS_INTERVAL_MS);
  }

  #report(): void {
    clearTimeout(this.#statusTimer);
    this.#statusTimer = undefined;
    const { index, problem } = this.#indexer;
    const { rows, records, maxDepth } = index;
    this.#reportedRows = rows;
    const progress = { bytes: this.#indexed, complete: this.#complete, revision: ++this.#revision };
    this.#send({ type: 'status', status: { rows, records, maxDepth, problem, ...progress } });
  }
}
