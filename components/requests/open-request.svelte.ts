import type { SentRequest } from '@/lib/http/exchange';
import { headerValue } from '@/lib/network/request';
import { prepare } from '@/lib/requests/prepare';
import type { Skipped } from '@/lib/requests/problems';
import { tidied, type EditedRequest, type Variable } from '@/lib/requests/request';
import { sendRequest, type Received } from '@/lib/requests/send';

export type PastResponse = NonNullable<SentRequest['response']>;
export type RequestPart = 'parameters' | 'headers' | 'auth' | 'body' | 'options';

/** A response, with what changes while its body arrives. */
export class LiveResponse {
  readonly received: Received;
  size = $state(0);
  /** Set once the body has ended. */
  end = $state.raw<{ time: number; how: 'complete' | 'truncated' | 'too-large' | 'cancelled' }>();

  constructor(received: Received) {
    this.received = received;
  }

  get contentType(): string {
    return headerValue(this.received.hop.responseHeaders, 'content-type') ?? '';
  }

  get past(): PastResponse {
    const { body, startedAt } = this.received;
    return { body: body.blob, contentType: this.contentType, startedAt };
  }

  async follow(cancel: AbortSignal): Promise<void> {
    const { body, ended } = this.received;
    for await (const chunk of body.follow()) this.size += chunk.size;
    const how = body.ending === 'truncated' && cancel.aborted ? 'cancelled' : body.ending!;
    this.end = { time: await ended, how };
  }
}

/** A request in the editor, with its last two responses. */
export class OpenRequest {
  request: EditedRequest;
  /** Of the saved request that it came from, or was saved as. */
  savedId = $state<string>();
  part: RequestPart;
  /** What the pasted command had that is left out. */
  skipped = $state.raw<Skipped[]>([]);
  bodyIsInexact = $state(false);
  /** Why the last send, or the last paste, came to nothing. */
  error = $state.raw<unknown>();
  wasCancelled = $state(false);
  response = $state.raw<LiveResponse>();
  previous = $state.raw<PastResponse>();
  #sending = $state.raw<AbortController>();

  constructor(request: EditedRequest, savedId?: string) {
    this.request = $state(structuredClone(request));
    this.part = $state(request.body.kind === 'none' ? 'parameters' : 'body');
    this.savedId = savedId;
  }

  get isSending(): boolean {
    return this.#sending !== undefined;
  }

  get snapshot(): EditedRequest {
    return $state.snapshot(this.request) as EditedRequest;
  }

  differsFrom(request: EditedRequest): boolean {
    return spellingOf(this.request) !== spellingOf(request);
  }

  async send(variables: Variable[]): Promise<void> {
    if (this.#sending) return;
    const request = this.snapshot;
    const { signal } = (this.#sending = new AbortController());
    this.error = undefined;
    this.wasCancelled = false;
    try {
      const outgoing = prepare(request, variables);
      this.previous = this.response?.past ?? this.previous;
      this.response = undefined;
      this.response = new LiveResponse(await sendRequest(outgoing, request, signal));
      await this.response.follow(signal);
    } catch (error) {
      if (signal.aborted) this.wasCancelled = true;
      else this.error = error;
    } finally {
      this.#sending = undefined;
    }
  }

  cancel(): void {
    this.#sending?.abort();
  }
}

/** The same for two requests whose members differ only in their order. */
function spellingOf(request: EditedRequest): string {
  return JSON.stringify(tidied(request), (_, value) =>
    value?.constructor === Object ? Object.fromEntries(Object.entries(value).sort(byKey)) : value,
  );
}

function byKey([first]: [string, unknown], [second]: [string, unknown]): number {
  return first < second ? -1 : 1;
}
