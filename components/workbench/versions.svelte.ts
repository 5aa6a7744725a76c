import type { Problem } from '@/lib/document/problem';
import type { DocumentClient } from '@/lib/engine/client';
import { documentOf } from '@/lib/engine/connect';
import type { KnownIndex } from '@/lib/engine/protocol';
import { positionOf } from './editor-text';
import { verdictOn } from './input';
import { LiveDocument } from './live-document';

/** Each version costs a worker, so one is made only when the typing pauses. */
const PAUSE_MS = 200;

export interface Mark {
  problem: Problem;
  /** In the editor's units. */
  position: number;
}

/** What the engine makes of a text that is being edited, for the viewer and the error mark. */
export class Versions {
  shown = $state.raw<DocumentClient>();
  /** Nothing is shown because the text is only whitespace, and not because it is being read. */
  blank = $state(false);
  /** The text is not JSON at the moment, and `shown` is the last version that was. */
  outdated = $state(false);
  mark = $state.raw<Mark>();

  #checking: DocumentClient | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;

  /** Shows bytes that will not be edited, from their first rows on. */
  showOnly(body: Blob, index?: KnownIndex): void {
    this.#replace(documentOf(body, index));
  }

  /** Shows a text that has nothing to do with the one before. */
  restart(body: Blob): void {
    this.#cancel();
    void this.#check(body, true);
  }

  /** Follows an edit. */
  update(body: Blob): void {
    this.#cancel();
    this.#timer = setTimeout(() => void this.#check(body, false), PAUSE_MS);
  }

  close(): void {
    this.#cancel();
    this.shown?.close();
  }

  async #check(body: Blob, unrelated: boolean): Promise<void> {
    if (body.size === 0) return this.#clear();
    const version = (this.#checking = documentOf(body));
    await verdictOn(version);
    const { problem } = version.state;
    const mark = problem && { problem, position: await positionOf(body, problem.offset) };
    if (this.#checking !== version) return;
    this.#checking = undefined;
    if (problem?.code === 'empty') {
      version.close();
      return this.#clear();
    }
    this.mark = mark;
    this.#show(version, unrelated);
  }

  #show(version: DocumentClient, unrelated: boolean): void {
    const live = !unrelated && this.shown instanceof LiveDocument ? this.shown : undefined;
    this.outdated = Boolean(live && version.state.problem && !live.state.problem);
    if (this.outdated) version.close();
    else if (live?.canBecome(version)) live.become(version);
    else this.#replace(new LiveDocument(version));
  }

  #clear(): void {
    this.mark = undefined;
    this.outdated = false;
    this.#replace(undefined);
  }

  #replace(client: DocumentClient | undefined): void {
    this.shown?.close();
    this.shown = client;
    this.blank = client === undefined;
  }

  #cancel(): void {
    clearTimeout(this.#timer);
    this.#checking?.close();
    this.#checking = undefined;
  }
}
