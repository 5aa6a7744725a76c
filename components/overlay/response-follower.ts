import { requireUser } from '@/lib/browser/user-gate';
import type { Capture } from '@/lib/capture/capture';
import { isBinaryType, legacyCharsetOf, withoutCharset } from '@/lib/capture/content-types';
import type { Fidelity } from '@/lib/capture/fidelity';
import { navigationTiming } from '@/lib/capture/reader';
import { requestAgain } from '@/lib/capture/response';
import { toUtf8 } from '@/lib/decode/encoding';
import type { DocumentClient } from '@/lib/engine/client';
import { documentOf, openDocument } from '@/lib/engine/connect';
import type { ResponseFacts } from '@/lib/http/exchange';
import { t } from '@/lib/i18n/messages';
import type { Notice } from '@/lib/viewer/origin';
import { endingNotices, fidelityNotices } from './notices';
import { whenState } from '@/lib/engine/json-document';
import type { ViewerSession } from '../viewer/session.svelte';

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

/** Tells the viewer about the response, as it becomes known. */
export class ResponseFollower {
  readonly #viewer: ViewerSession;
  readonly #options: OverlayOptions;
  readonly #report = (error: unknown): void => this.#viewer.report(error);

  constructor(viewer: ViewerSession, options: OverlayOptions) {
    this.#viewer = viewer;
    this.#options = options;
  }

  async follow(): Promise<void> {
    const { capture, facts, signal, client } = this.#options;
    const known = await facts;
    if (signal.aborted) return;
    if (!known?.compressed) this.#viewer.describe({ expectedSize: known?.contentLength });
    this.#summarize(known);
    const sentType = known?.contentType ?? '';
    this.#hint(capture.undecoded ? sentType : withoutCharset(sentType));
    void this.#showRecordsIfStuck(sentType);

    const ending = await capture.body.whenEnded();
    if (signal.aborted) return;
    this.#summarize(known);
    if (this.#viewer.layers.received !== client) this.#show(capture.body.blob);
    this.#notify(endingNotices(ending, capture.body.size));
    const fidelity = await capture.fidelity;
    if (capture.undecoded && fidelity.kind === 'differs') throw new Error(t('capture.bytesLost'));
    this.#settle(fidelity, known);
    if (capture.undecoded && !isBinaryType(sentType)) await this.#applyCharset(sentType);
  }

  /** The page knows its own status even where the headers were not recorded. */
  #summarize(known: ResponseFacts | undefined): void {
    const { responseStatus = 0, fetchStart = 0, responseEnd = 0 } = navigationTiming() ?? {};
    const {
      status = responseStatus,
      statusText = '',
      responseHeaders = [],
    } = known?.exchange ?? {};
    if (status === 0 || location.protocol === 'file:') return;
    const time = responseEnd > 0 ? responseEnd - fetchStart : undefined;
    this.#viewer.describe({ response: { status, statusText, headers: responseHeaders, time } });
  }

  /** Bytes in a declared charset may pass for UTF-8, and the viewer would then look no further. */
  async #applyCharset(contentType: string): Promise<void> {
    const { capture, client, signal } = this.#options;
    await whenState(client, ({ complete }) => complete);
    const charset = legacyCharsetOf(contentType);
    if (client.state.problem || !charset) return;
    const original = capture.body.blob;
    const bytes = new Uint8Array(await original.arrayBuffer());
    if (signal.aborted) return;
    const text = toUtf8(bytes, charset);
    if (text.length === bytes.length && text.every((byte, at) => byte === bytes[at])) return;
    this.#hint(withoutCharset(contentType));
    this.#show(new Blob([text as Uint8Array<ArrayBuffer>]));
    this.#notify([
      ...this.#notices,
      ...fidelityNotices({ kind: 'converted', charset, original }, this.#report),
    ]);
  }

  #settle(fidelity: Fidelity, known: ResponseFacts | undefined): void {
    if (this.#options.signal.aborted) return;
    const original = 'original' in fidelity ? fidelity.original : undefined;
    if (fidelity.kind === 'refetched') this.#show(fidelity.original);
    else if (original && isWorthShowing(fidelity, original)) return this.#show(original);
    // HTML may be formatted long after the service worker has forgotten it. That offer names its method.
    const isGet = known ? known.exchange.method === 'GET' : fidelity.kind === 'parsed';
    // A sandboxed page may not read its own address.
    const repeatable = isGet && window.origin !== 'null';
    const again = (): void => void this.#requestAgain(known).catch(this.#report);
    this.#notify([
      ...this.#notices,
      ...fidelityNotices(fidelity, this.#report, repeatable ? again : undefined),
    ]);
  }

  async #requestAgain(known: ResponseFacts | undefined): Promise<void> {
    requireUser('request-again');
    this.#notify([]);
    const fidelity = await this.#options.capture.compareWith?.(requestAgain);
    if (fidelity && fidelity.kind !== 'differs') return this.#settle(fidelity, known);
    this.#notify([{ id: 'differs', level: 'warning', text: t('capture.notRepeated') }]);
  }

  /** The pipeline reads only a whole body, and a stream may never end. */
  async #showRecordsIfStuck(contentType: string): Promise<void> {
    const { capture, client, signal } = this.#options;
    await whenState(client, ({ problem }) => problem);
    const { framingOf, liveRecords } = await import('@/lib/capture/live-records');
    const framing = framingOf(contentType, client.state);
    if (!framing || capture.undecoded) return;
    await new Promise((resolve) => setTimeout(resolve, STUCK_MS));
    if (capture.body.ending || signal.aborted) return;

    const live = openDocument();
    this.#viewer.open(live, this.#viewer.origin);
    this.#notify([{ id: 'live', level: 'info', text: t('capture.live') }]);
    for await (const lines of liveRecords(capture.body.follow(), framing)) {
      if (capture.body.ending || signal.aborted) return;
      live.append(lines);
    }
  }

  /** The hints describe the bytes that are shown, which are not always those that were sent. */
  #hint(contentType: string): void {
    this.#viewer.describe({ hints: { ...this.#viewer.origin.hints, contentType } });
  }

  #notify(notices: Notice[]): void {
    this.#viewer.describe({ notices });
  }

  get #notices(): readonly Notice[] {
    return this.#viewer.origin.notices ?? [];
  }

  #show(bytes: Blob): void {
    this.#viewer.replace(documentOf(bytes));
  }
}

function isWorthShowing(fidelity: Fidelity, original: Blob): boolean {
  // What Chrome took for UTF-16 may be UTF-32. Its reading of any other charset is right.
  if (fidelity.kind === 'converted') return fidelity.charset.startsWith('UTF-16');
  return fidelity.kind === 'replaced' || original.size <= REINDEX_BYTES;
}
