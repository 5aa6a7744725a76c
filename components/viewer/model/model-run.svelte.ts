import { modelAvailability, startModel, type Availability } from '@/lib/browser/language-model';
import { t } from '@/lib/i18n/messages';

/** In characters. A small model may repeat itself without end. */
const LONGEST_REPLY = 20_000;

type Prompt = (question: string) => Promise<string>;

/** The latest request to Chrome's on-device model. Starting one stops the last. */
export class ModelRun {
  availability = $state<Availability>('unavailable');
  running = $state(false);
  /** From 0 to 1, while Chrome fetches the model. */
  download = $state<number>();
  /** As far as it has come. */
  reply = $state('');
  failure = $state<string>();
  #request: AbortController | undefined;

  async check(): Promise<void> {
    this.availability = await modelAvailability();
  }

  /** Only for a click, as it may download the model. Undefined if it was stopped or failed. */
  async start<Result>(
    instructions: string,
    converse: (prompt: Prompt, signal: AbortSignal) => Promise<Result>,
  ): Promise<Result | undefined> {
    this.stop();
    const request = (this.#request = new AbortController());
    const { signal } = request;
    this.running = true;
    this.reply = '';
    this.failure = undefined;
    try {
      const onDownload = (fraction: number): void => {
        if (!signal.aborted && this.availability !== 'available') this.download = fraction;
      };
      const session = await startModel(instructions, { signal, onDownload });
      this.availability = 'available';
      this.download = undefined;
      const prompt: Prompt = (question) =>
        this.#read(session.promptStreaming(question, { signal }), signal);
      const result = await converse(prompt, signal).finally(() => session.destroy());
      return signal.aborted ? undefined : result;
    } catch (error) {
      if (!signal.aborted) this.failure = t('model.failed', { cause: (error as Error).message });
      return undefined;
    } finally {
      if (this.#request === request) this.stop();
    }
  }

  stop(): void {
    this.#request?.abort();
    this.running = false;
    this.download = undefined;
  }

  async #read(pieces: AsyncIterable<string>, signal: AbortSignal): Promise<string> {
    for await (const piece of pieces) {
      signal.throwIfAborted();
      this.reply += piece;
      if (this.reply.length > LONGEST_REPLY) throw new Error(t('model.endless'));
    }
    return this.reply;
  }
}
