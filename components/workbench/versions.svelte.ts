import type { Problem } from '@/lib/document/problem';
import { documentOf } from '@/lib/engine/connect';
import type { KnownIndex } from '@/lib/engine/protocol';
import { positionOf } from './editor-text';
import { hasEnded, whenState, type JsonDocument } from '@/lib/engine/json-document';
import type { Origin } from '@/lib/viewer/origin';
import { ViewerSession } from '../viewer/session.svelte';

/** Each version costs a worker, so one is made only when the typing pauses. */
const PAUSE_MS = 200;

export interface Mark {
  problem: Problem;
  /** In the editor's units. */
  position: number;
}

/** What the engine makes of a text that is being edited, for the viewer and the error mark. */
export class Versions {
  viewer = $state.raw<ViewerSession>();
  /** Nothing is shown because the text is only whitespace, and not because it is being read. */
  blank = $state(false);
  /** The text is not JSON at the moment, and the viewer has the last version that was. */
  outdated = $state(false);
  mark = $state.raw<Mark>();

  #checking: JsonDocument | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;

  readonly #origin: Origin;
  #onFirstViewer: ((viewer: ViewerSession) => void) | undefined;

  /** `onFirstViewer` is told of the first session, once there is one. */
  constructor(origin: Origin, onFirstViewer?: (viewer: ViewerSession) => void) {
    this.#origin = origin;
    this.#onFirstViewer = onFirstViewer;
  }

  /** Shows bytes that will not be edited, from their first rows on. */
  showOnly(body: Blob, index?: KnownIndex): void {
    this.#begin(new ViewerSession(documentOf(body, index), this.#origin, { ownsPage: true }));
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
    this.viewer?.close();
  }

  async #check(body: Blob, unrelated: boolean): Promise<void> {
    if (body.size === 0) return this.#clear();
    const version = (this.#checking = documentOf(body));
    await whenState(version, hasEnded);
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

  #show(version: JsonDocument, unrelated: boolean): void {
    const { viewer } = this;
    const wasValid = viewer && !unrelated && !viewer.layers.received.state.problem;
    this.outdated = Boolean(wasValid && version.state.problem);
    this.blank = false;
    if (this.outdated) version.close();
    else if (!viewer) this.#begin(new ViewerSession(version, this.#origin));
    else if (unrelated) viewer.open(version, this.#origin);
    else viewer.replace(version);
  }

  #begin(viewer: ViewerSession): void {
    this.viewer = viewer;
    this.#onFirstViewer?.(viewer);
    this.#onFirstViewer = undefined;
  }

  #clear(): void {
    this.viewer?.close();
    this.viewer = this.mark = undefined;
    this.outdated = false;
    this.blank = true;
  }

  #cancel(): void {
    clearTimeout(this.#timer);
    this.#checking?.close();
    this.#checking = undefined;
  }
}
