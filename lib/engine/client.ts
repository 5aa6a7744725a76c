import { treeOfHead } from '../document/head';
import { Outline } from '../document/outline';
import { FilteredOutline } from '../document/search/filter';
import type { Channel, Fault } from './channel';
import type {
  Answer,
  Answers,
  DocumentStatus,
  FromEngine,
  KnownIndex,
  Params,
  RequestName,
  ToEngine,
} from './protocol';
import type { DocumentState, JsonDocument } from './json-document';
import { rowAnswers, type RowAnswers } from './row-answers';

/** Opens a channel. Its end, whatever the reason, is reported as a `fault` message. */
export type Connect = (receive: (message: FromEngine) => void) => Channel<ToEngine>;

interface PendingRequest {
  message: ToEngine;
  resolve(answer: unknown): void;
  reject(error: Error): void;
}

/** This many faults within the window mean that starting the engine again will not help. */
const MAX_FAULTS = 4;
const FAULT_WINDOW_MS = 20_000;

/**
 * A document as its owner sees it. The owner keeps the bytes, so when the engine dies the client
 * starts another, sends the bytes again and repeats the requests that were not answered.
 */
export class DocumentClient implements JsonDocument {
  /** The same object until the body grows, so that a change can be told by identity. */
  #body: Blob | undefined;
  state: DocumentState = {
    bytes: 0,
    rows: 0,
    records: 0,
    maxDepth: 0,
    complete: false,
    revision: 0,
    received: 0,
  };

  readonly #connect: Connect;
  #chunks: Blob[] = [];
  readonly #listeners = new Set<(state: DocumentState) => void>();
  readonly #pending = new Map<number, PendingRequest>();
  #channel: Channel<ToEngine> | undefined;
  #faultTimes: number[] = [];
  #adopted: KnownIndex | undefined;
  #catchingUp = false;
  /** Answers for the rows of the first `size` bytes, until the engine has been through those. */
  #head: { answers: RowAnswers; size: number } | undefined;
  #nextId = 0;
  #retainers = 0;
  #closed = false;

  constructor(connect: Connect) {
    this.#connect = connect;
    this.#open();
  }

  get body(): Blob {
    if (this.#body) return this.#body;
    // Chrome keeps a handle for each part of a new Blob, so the next one is made from this one.
    this.#body = new Blob(this.#chunks);
    this.#chunks = [this.#body];
    return this.#body;
  }

  /** Adds UTF-8 bytes. A chunk may end anywhere. */
  append(chunk: Blob): void {
    this.#body = undefined;
    this.#chunks.push(chunk);
    this.#channel?.send({ type: 'append', chunk });
    this.#update({ received: this.state.received + chunk.size });
  }

  finish(): void {
    this.#channel?.send({ type: 'finish' });
    this.#update({ finished: true });
  }

  /** Makes rows of the body's first bytes at once. `isWhole` says that they are all of it. */
  readHead(bytes: Uint8Array, isWhole: boolean): void {
    const isNews = this.#head ? bytes.length > this.#head.size || isWhole : this.state.bytes === 0;
    const tree = isNews && !this.state.hasAllRows && treeOfHead(bytes, isWhole);
    if (!tree) return;
    const outline = new FilteredOutline(tree, new Outline(tree));
    this.#head = { answers: rowAnswers(tree, outline, () => {}), size: bytes.length };
    const { rows, records, maxDepth } = tree.index;
    const revision = this.state.revision + 1;
    this.#update({ rows, records, maxDepth, revision, hasAllRows: isWhole });
  }

  /** In place of `append` and `finish`. The index must have been made from these very bytes. */
  adopt(body: Blob, index: KnownIndex): void {
    this.#body = undefined;
    this.#chunks.push(body);
    this.#adopted = index;
    this.#channel?.send({ type: 'adopt', body, index });
    this.#update({ received: body.size, finished: true });
  }

  setPaused(paused: boolean): void {
    if (this.state.complete) return;
    this.#channel?.send({ type: 'limit', bytes: paused ? this.state.bytes : Infinity });
    this.#update({ paused });
  }

  subscribe(listener: (state: DocumentState) => void): () => void {
    this.#listeners.add(listener);
    listener(this.state);
    return () => this.#listeners.delete(listener);
  }

  request<Name extends RequestName>(name: Name, params: Params<Name>): Promise<Answer<Name>> {
    return new Promise((resolve, reject) => {
      if (this.state.failure !== undefined) throw new Error(this.state.failure);
      if (!this.#channel) throw closedError();
      const answer = (this.#head?.answers as Partial<Answers> | undefined)?.[name];
      if (answer) return resolve(answer(params as never) as Answer<Name>);
      const id = this.#nextId++;
      const message: ToEngine = { type: 'request', id, name, params };
      this.#pending.set(id, { message, resolve, reject });
      if (!this.#catchingUp && !this.#head) this.#channel?.send(message);
    });
  }

  retain(): () => void {
    this.#retainers++;
    return () => {
      this.#retainers--;
      if (this.#closed) this.close();
    };
  }

  close(): void {
    this.#closed = true;
    if (this.#retainers > 0) return;
    this.#disconnect();
    this.#listeners.clear();
    this.#refuseAll(closedError());
  }

  #open(): void {
    const channel = this.#connect((message) => {
      if (this.#channel === channel) this.#receive(message);
    });
    this.#channel = channel;
  }

  #disconnect(): void {
    this.#channel?.close();
    this.#channel = undefined;
  }

  #receive(message: FromEngine): void {
    if (message.type === 'status') return this.#receiveStatus(message.status);
    if (message.type === 'fault') return this.#recover(message);
    const request = this.#pending.get(message.id);
    this.#pending.delete(message.id);
    if (message.type === 'answer') request?.resolve(message.answer);
    else request?.reject(new Error(message.cause));
  }

  #receiveStatus(status: DocumentStatus): void {
    if (this.#catchingUp || this.#head) {
      // An engine stays unseen until it knows as much as the head or the last engine did.
      const { bytes, complete, hasAllRows } = this.state;
      const isBehind = status.bytes < (this.#head?.size ?? bytes) && !status.problem;
      if (isBehind || ((complete || hasAllRows) && !status.complete)) return;
      this.#catchingUp = false;
      this.#head = undefined;
      for (const { message } of this.#pending.values()) this.#channel?.send(message);
    }
    const paused = this.state.paused && !status.complete;
    this.#update({ ...status, paused, revision: this.state.revision + 1 });
  }

  #recover({ cause, resumed }: Fault): void {
    this.#disconnect();
    const now = Date.now();
    this.#faultTimes = this.#faultTimes.filter((time) => now - time < FAULT_WINDOW_MS);
    if (!resumed) this.#faultTimes.push(now);
    if (this.#faultTimes.length >= MAX_FAULTS) return this.#fail(cause);
    this.#catchingUp = true;
    this.#open();
    this.#sendAgain();
  }

  #sendAgain(): void {
    const { body } = this;
    const { paused, bytes, finished } = this.state;
    if (this.#adopted) return this.#channel?.send({ type: 'adopt', body, index: this.#adopted });
    if (paused) this.#channel?.send({ type: 'limit', bytes });
    this.#channel?.send({ type: 'append', chunk: body });
    if (finished) this.#channel?.send({ type: 'finish' });
  }

  #fail(cause: string): void {
    this.#update({ failure: cause });
    this.#refuseAll(new Error(cause));
  }

  #refuseAll(error: Error): void {
    for (const request of this.#pending.values()) request.reject(error);
    this.#pending.clear();
  }

  #update(change: Partial<DocumentState>): void {
    this.state = { ...this.state, ...change };
    for (const listener of this.#listeners) listener(this.state);
  }
}

function closedError(): DOMException {
  return new DOMException('The document is closed.', 'AbortError');
}
