import type { Capture } from '../../lib/capture/capture';
import type { Exchange, ResponseFacts } from '../../lib/capture/response';
import type { DocumentClient } from '../../lib/engine/client';
import { openDocument } from '../../lib/engine/connect';
import type { Notice } from '../viewer/props';
import { endingNotices, fidelityNotices } from './notices';

/** Up to this size, indexing the recovered bytes over again is too quick to notice. */
const REINDEX_BYTES = 2 ** 25;

export interface OverlayOptions {
  client: DocumentClient;
  capture: Capture;
  facts: Promise<ResponseFacts | undefined>;
  signal: AbortSignal;
  onFailure(cause: unknown): void;
}

/** What the overlay tells the viewer about the response, as it becomes known. */
export class OverlayState {
  client: DocumentClient;
  expectedSize = $state<number>();
  notices = $state.raw<Notice[]>([]);
  /** A local file has none. */
  readonly exchange: Promise<Exchange | undefined> | undefined;

  readonly #options: OverlayOptions;

  constructor(options: OverlayOptions) {
    this.#options = options;
    this.client = $state.raw(options.client);
    if (location.protocol !== 'file:') this.exchange = options.facts.then((it) => it?.exchange);
    this.#follow().catch(options.onFailure);
  }

  async #follow(): Promise<void> {
    const { capture, facts, signal } = this.#options;
    const known = await facts;
    if (!known?.compressed) this.expectedSize = known?.contentLength;
    this.notices = endingNotices(await capture.body.whenEnded(), capture.body.size);

    const fidelity = await capture.fidelity;
    if (signal.aborted) return;
    const worthShowing =
      fidelity.kind === 'replaced' ||
      (fidelity.kind === 'respaced' && fidelity.original.size <= REINDEX_BYTES);
    if (worthShowing) this.#show(fidelity.original);
    else this.notices = [...this.notices, ...fidelityNotices(fidelity)];
  }

  #show(bytes: Blob): void {
    const client = openDocument();
    this.#options.signal.addEventListener('abort', () => client.close());
    client.append(bytes);
    client.finish();
    this.client.close();
    this.client = client;
  }
}
