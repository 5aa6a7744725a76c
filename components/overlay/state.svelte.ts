import type { Capture } from '@/lib/capture/capture';
import { isBinaryType, legacyCharsetOf, withoutCharset } from '@/lib/capture/content-types';
import type { Fidelity } from '@/lib/capture/fidelity';
import { lastSegmentOf, requestAgain } from '@/lib/capture/response';
import type { Hints } from '@/lib/decode/format';
import type { DocumentClient } from '@/lib/engine/client';
import { openDocument } from '@/lib/engine/connect';
import type { Exchange, ResponseFacts } from '@/lib/http/exchange';
import { t } from '@/lib/i18n/messages';
import type { Notice } from '../viewer/props';
import { endingNotices, fidelityNotices } from './notices';

/** Up to this size, indexing the recovered bytes over again is too quick to notice. */
const REINDEX_BYTES = 2 ** 25;
/** A body that ends this soon after a problem goes straight to the pipeline. */
const STUCK_MS = 400;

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
  /** They describe the bytes in `client`, which are not always those that were sent. */
  hints = $state.raw<Hints>({ fileName: lastSegmentOf(location.href) });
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
    const { capture, facts, signal, client } = this.#options;
    const known = await facts;
    if (!known?.compressed) this.expectedSize = known?.contentLength;
    const sentType = known?.contentType ?? '';
    this.#hint(capture.undecoded ? sentType : withoutCharset(sentType));
    void this.#showRecordsIfStuck(sentType);

    const ending = await capture.body.whenEnded();
    if (signal.aborted) return;
    if (this.client !== client) this.#show(capture.body.blob);
    this.notices = endingNotices(ending, capture.body.size);
    const fidelity = await capture.fidelity;
    if (capture.undecoded && fidelity.kind === 'differs') throw new Error(t('capture.bytesLost'));
    this.#settle(fidelity, known);
    if (capture.undecoded && !isBinaryType(sentType)) await this.#applyCharset(sentType);
  }

  /** Bytes in a declared charset may pass for UTF-8, and the viewer would then look no further. */
  async #applyCharset(contentType: string): Promise<void> {
    const { capture, client, signal } = this.#options;
    await new Promise((resolve) => client.subscribe((it) => it.complete && resolve(it)));
    const charset = legacyCharsetOf(contentType);
    if (client.state.problem || !charset) return;
    const { toUtf8 } = await import('@/lib/decode/encoding');
    const original = capture.body.blob;
    const bytes = new Uint8Array(await original.arrayBuffer());
    if (signal.aborted) return;
    const text = toUtf8(bytes, charset);
    if (text.length === bytes.length && text.every((byte, at) => byte === bytes[at])) return;
    this.#hint(withoutCharset(contentType));
    this.#show(new Blob([text as Uint8Array<ArrayBuffer>]));
    this.notices = [...this.notices, ...fidelityNotices({ kind: 'converted', charset, original })];
  }

  #settle(fidelity: Fidelity, known: ResponseFacts | undefined): void {
    if (this.#options.signal.aborted) return;
    const original = 'original' in fidelity ? fidelity.original : undefined;
    if (original && isWorthShowing(fidelity, original)) return this.#show(original);
    const repeatable = known?.exchange.method === 'GET';
    const again = (): void => void this.#requestAgain(known).catch(this.#options.onFailure);
    this.notices = [...this.notices, ...fidelityNotices(fidelity, repeatable ? again : undefined)];
  }

  async #requestAgain(known: ResponseFacts | undefined): Promise<void> {
    this.notices = [];
    const fidelity = await this.#options.capture.compareWith?.(requestAgain);
    if (fidelity && fidelity.kind !== 'differs') return this.#settle(fidelity, known);
    this.notices = [{ id: 'differs', level: 'warning', text: t('capture.notRepeated') }];
  }

  /** The pipeline reads only a whole body, and a stream may never end. */
  async #showRecordsIfStuck(contentType: string): Promise<void> {
    const { capture, client, signal } = this.#options;
    await new Promise((resolve) => client.subscribe(({ problem }) => problem && resolve(problem)));
    const { framingOf, liveRecords } = await import('@/lib/capture/live-records');
    const framing = framingOf(contentType, client.state);
    if (!framing || capture.undecoded) return;
    await new Promise((resolve) => setTimeout(resolve, STUCK_MS));
    if (capture.body.ending || signal.aborted) return;

    const live = this.#replaceClient();
    this.notices = [{ id: 'live', level: 'info', text: t('capture.live') }];
    for await (const lines of liveRecords(capture.body.follow(), framing)) {
      if (capture.body.ending || signal.aborted) return;
      live.append(lines);
    }
  }

  #hint(contentType: string): void {
    this.hints = { ...this.hints, contentType };
  }

  #show(bytes: Blob): void {
    const client = this.#replaceClient();
    client.append(bytes);
    client.finish();
  }

  #replaceClient(): DocumentClient {
    const client = openDocument();
    this.#options.signal.addEventListener('abort', () => client.close());
    this.client.close();
    return (this.client = client);
  }
}

function isWorthShowing(fidelity: Fidelity, original: Blob): boolean {
  // What Chrome took for UTF-16 may be UTF-32. Its reading of any other charset is right.
  if (fidelity.kind === 'converted') return fidelity.charset.startsWith('UTF-16');
  return fidelity.kind === 'replaced' || original.size <= REINDEX_BYTES;
}
