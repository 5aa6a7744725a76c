import type { JsonDocument } from '@/lib/engine/json-document';
import { resemblesModelStream, SIGNS_WITHIN_BYTES } from '@/lib/tools/join/model-signs';
import { TaskQueue } from '@/lib/viewer/task-queue';
import type { ViewerSession } from '../session.svelte';

/** Whether the tree's records look like a model's streamed answer. Only their start is looked at. */
export class ModelOffer {
  isOffered = $state(false);

  readonly #viewer: ViewerSession;
  /** An offer that cannot be worked out is simply not made. */
  readonly #tasks = new TaskQueue(() => {});
  #seen: { document: JsonDocument; bytes: number; found: boolean } | undefined;

  constructor(viewer: ViewerSession) {
    this.#viewer = viewer;
    const look = (): void => this.#tasks.runLatest('look', () => this.#look());
    viewer.changes.add(look);
    look();
  }

  async #look(): Promise<void> {
    const { layers } = this.#viewer;
    const document = layers.inTree;
    const { records, received, complete, rows } = layers.statusOf(document);
    const seen = this.#seen?.document === document ? this.#seen : undefined;
    const bytes = Math.min(received, SIGNS_WITHIN_BYTES);
    if (seen && (seen.found || seen.bytes === bytes)) return;
    if (records < 2 && !(complete && rows > 0)) return void (this.isOffered = false);
    const start = await document.body.slice(0, bytes).text();
    // Without `alt=sse`, Gemini streams its chunks as one array.
    const found = (records > 1 || /^\s*\[/.test(start)) && resemblesModelStream(start);
    this.#seen = { document, bytes, found };
    this.isOffered = found;
  }
}
