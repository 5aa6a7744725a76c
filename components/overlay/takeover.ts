import { captureResponse, type Capture } from '@/lib/capture/capture';
import { findSource, showFailure, whenParsed, type HostPage } from '@/lib/capture/page';
import { keepInPage, recoverSource, silenceOtherViewer } from '@/lib/capture/other-viewers';
import { beginsAsJson } from '@/lib/capture/probe';
import { writeRawText } from '@/lib/capture/raw-text';
import { describeResponse, whenConnectionLost } from '@/lib/capture/response';
import type { DocumentClient } from '@/lib/engine/client';
import { openDocument } from '@/lib/engine/connect';
import { mountViewer } from './mount';
import { frame } from '../viewer/frame/frame.svelte';
import { afterPaint } from '../ui/after-paint';

/** Switches a page between the viewer and the raw text. The response is read only once. */
export class Takeover {
  readonly #page: HostPage;
  /** Other processes compete with the first paint for the processor, so they are asked nothing before it. */
  readonly #painted = afterPaint();
  readonly #facts = this.#painted.then(describeResponse);
  readonly #connectionLost = whenConnectionLost(this.#facts);
  #capture: Capture | undefined;
  #formatting: boolean | undefined;
  /** Aborting it removes whatever is on show. */
  #showing = new AbortController();

  constructor(page: HostPage) {
    this.#page = page;
  }

  setFormatting(formatting: boolean): void {
    if (formatting === this.#formatting) return;
    this.#formatting = formatting;
    const signal = this.#clear();
    if (!formatting) return this.#showRawText(signal);
    this.#showViewer(signal).catch((error: unknown) => {
      if (!signal.aborted) this.fail(error);
    });
  }

  /** Falls back to the raw text, under its cause. */
  fail(cause: unknown): void {
    const signal = this.#clear();
    this.#showRawText(signal);
    if (this.#page.content === 'notJson') return;
    const banner = showFailure(cause);
    signal.addEventListener('abort', () => banner.remove());
  }

  #clear(): AbortSignal {
    this.#showing.abort();
    this.#showing = new AbortController();
    return this.#showing.signal;
  }

  async #showViewer(signal: AbortSignal): Promise<void> {
    this.#page.cover(true);
    const client = openDocument(this.#painted);
    signal.addEventListener('abort', () => client.close());
    const capture = this.#capture ?? (await this.#takeResponse(signal));
    if (signal.aborted) return;
    if (!capture) return this.#showRawText(this.#clear());
    void feed(client, capture, this.#facts, signal);
    const onFailure = (cause: unknown): void => {
      // Not during the viewer's own update, which failing would unmount.
      queueMicrotask(() => signal.aborted || this.fail(cause));
    };
    const host = mountViewer({ client, capture, facts: this.#facts, signal, onFailure });
    keepInPage(host, signal, () => {
      this.#page.content = 'otherViewer';
      this.#showRawText(this.#clear());
    });
  }

  async #takeResponse(signal: AbortSignal): Promise<Capture | undefined> {
    const { route } = this.#page;
    await whenParsed(findSource);
    const source = recoverSource(this.#page);
    if (!source) return void (this.#page.content = 'otherViewer');
    if (route === 'plain' && !(await beginsAsJson(source))) return undefined;
    const facts = route === 'plain' ? await this.#facts : undefined;
    const html = route === 'html' ? await import('@/lib/capture/html-page') : undefined;
    if (signal.aborted) return undefined;

    if (!source.isConnected) silenceOtherViewer(signal);
    const capture =
      html?.captureHtml(source) ?? captureResponse(source, route, facts, this.#connectionLost);
    void this.#facts.then((known) => capture.body.expect(known?.contentLength ?? 0));
    void stopIfRefused(capture);
    this.#page.content = route === 'html' ? 'formattedHtml' : 'json';
    this.#capture = capture;
    return capture;
  }

  #showRawText(signal: AbortSignal): void {
    this.#page.cover(false);
    if (!this.#capture) return;
    const { body, source } = this.#capture;
    // Chrome's own "Pretty-print" box is tied to the original, which is free once the body is in.
    const target = body.ending ? source : (source.cloneNode() as HTMLElement);
    document.body.prepend(target);
    void writeRawText(body, target, signal);
    signal.addEventListener('abort', () => {
      target.remove();
      target.replaceChildren();
    });
  }
}

async function feed(
  client: DocumentClient,
  { body, undecoded }: Capture,
  facts: Promise<unknown>,
  signal: AbortSignal,
): Promise<void> {
  function readHead(): void {
    const isWhole = body.ending === 'complete' && body.head.length === body.size;
    client.readHead(body.head, isWhole);
  }
  for await (const chunk of body.follow()) {
    if (signal.aborted) return;
    client.append(chunk);
    readHead();
  }
  readHead();
  // Bytes cannot be judged without their type.
  if (undecoded) await facts;
  client.finish();
}

async function stopIfRefused({ body }: Capture): Promise<void> {
  if ((await body.whenEnded()) !== 'too-large') return;
  // Stopping the page would also cancel a module that is on its way.
  await frame.load().catch(() => {});
  window.stop();
}
