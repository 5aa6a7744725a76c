import { JobRun } from '@/components/ui/job-run.svelte';
import type { Path } from '@/lib/document/path';
import type { OpenJob } from '@/lib/engine/jobs/open-job';
import { isAbort, type JsonDocument } from '@/lib/engine/json-document';
import { t } from '@/lib/i18n/messages';
import { JoinedText, type TextPart } from '@/lib/tools/join/joined-text';
import { TaskQueue } from '@/lib/viewer/task-queue';
import { endOfWholeRecords } from '@/lib/viewer/whole-records';
import type { ViewerSession } from '../session.svelte';

/** How far one document has been joined. */
interface Progress {
  document: JsonDocument;
  end: number;
  joined: JoinedText;
}

/** The text of a viewer's records, which grows with them. Each record is read once. */
export class JoinState {
  /** Absent until the first records have been read. */
  parts = $state.raw<readonly TextPart[]>();
  isFull = $state(false);

  readonly #run = new JobRun();
  readonly #tasks = new TaskQueue((error) => this.#fail(error));
  readonly #viewer: ViewerSession;
  readonly #path: Path | undefined;
  #progress: Progress | undefined;
  #fault = $state<string>();

  /** Without a path, the records are read as a model's stream. */
  constructor(viewer: ViewerSession, path?: Path) {
    this.#viewer = viewer;
    this.#path = path;
  }

  get failure(): string | undefined {
    return this.#run.failure ?? this.#fault;
  }

  /** Follows the viewer until the returned function is called. */
  start(): () => void {
    const opening = this.#run.open('join', undefined);
    const catchUp = (): void =>
      this.#tasks.runLatest('join', async () => this.#catchUp(await opening));
    const stopListening = this.#viewer.changes.add(catchUp);
    catchUp();
    return () => {
      stopListening();
      this.#run.reset();
    };
  }

  async #catchUp(job: OpenJob<'join'> | undefined): Promise<void> {
    const { layers } = this.#viewer;
    const document = layers.inTree;
    const { complete, records, problem } = layers.statusOf(document);
    // When a tab's stream ends, its body is read anew. The text stays as it is meanwhile.
    const isBeingRead = !complete && !problem && document.state.problem !== undefined;
    if (!job || isBeingRead) return;
    const known = this.#progress?.document === document ? this.#progress : undefined;
    const progress = known ?? { document, end: 0, joined: new JoinedText() };
    const end = await endOfWholeRecords(document);
    if (end > progress.end && !progress.joined.isFull) {
      const isList = complete && records === 1;
      const asked = { records: document.body.slice(progress.end, end), path: this.#path, isList };
      for (const part of await job.ask('join', asked)) progress.joined.add(part);
      progress.end = end;
    } else if (known || !(complete || problem)) return;
    this.#progress = progress;
    this.parts = [...progress.joined.parts];
    this.isFull = progress.joined.isFull;
  }

  #fail(error: unknown): void {
    if (!isAbort(error)) this.#fault = t('tools.failed', { cause: (error as Error).message });
  }
}
