import type { Compared, DiffInput, Side } from '@/lib/engine/jobs/diff';
import type { OpenJob } from '@/lib/engine/jobs/open-job';
import { CLIPBOARD_LIMIT, copyText } from '@/lib/browser/clipboard';
import { formatSize, t } from '@/lib/i18n/messages';
import { saveFile } from '@/lib/browser/save';
import { readPatterns } from '@/lib/tools/diff/ignore';
import { MAX_HELD_BYTES } from '@/lib/tools/value/limit';
import { JobRun } from '../ui/job-run.svelte';
import { DiffList } from './diff-list.svelte';
import { describeUnreadable, SIDES } from './wording';
import { Toasts } from '../ui/toasts.svelte';

export interface NamedInput extends DiffInput {
  name: string;
}

/** What the user has typed into the two fields. */
export class DiffChoices {
  keys = $state('');
  ignore = $state('');
}

/** The latest comparison of two documents, and its patch. */
export class Comparison {
  readonly run = new JobRun();
  shown = $state.raw<{ result: Compared; list: DiffList; job: OpenJob<'diff'> }>();
  readonly toasts = new Toasts();

  async start(inputs: Record<Side, DiffInput>, choices: DiffChoices): Promise<void> {
    this.clear();
    const reading = readPatterns(choices.ignore);
    if ('fault' in reading) return this.#refuse(t('diff.badPath', { path: reading.fault }));
    for (const side of SIDES) {
      const { size } = inputs[side].body;
      if (size > MAX_HELD_BYTES) {
        return this.#refuse(describeUnreadable({ side, format: 'unknown', size }));
      }
    }
    const keys = choices.keys.split(',').map((key) => key.trim());
    const options = { keys: keys.filter(Boolean), ignore: reading.patterns };
    const job = await this.run.open('diff', { ...inputs, ...options });
    if (!job) return;
    const { result } = job;
    if ('unreadable' in result) return this.#refuse(describeUnreadable(result.unreadable));
    const list = new DiffList(job.ask, result, (error) => this.#report(error));
    this.shown = { result, list, job };
  }

  clear(): void {
    this.run.reset();
    this.shown = undefined;
  }

  copyPatch(): void {
    this.#withPatch(async (patch) => {
      if (patch.size > CLIPBOARD_LIMIT) {
        const sizes = { size: formatSize(patch.size), limit: formatSize(CLIPBOARD_LIMIT) };
        return this.toasts.say(t('diff.patchTooBig', sizes), 'error');
      }
      await copyText(await patch.text());
      this.toasts.say(t('diff.patchCopied'), 'info');
    });
  }

  savePatch(): void {
    this.#withPatch((patch) => saveFile(patch, 'patch.json'));
  }

  #withPatch(use: (patch: Blob) => Promise<void>): void {
    this.shown?.job
      .ask('patch', null)
      .then(use)
      .catch((error) => this.#report(error));
  }

  #refuse(reason: string): void {
    this.run.reset();
    this.run.failure = reason;
  }

  #report(error: unknown): void {
    this.toasts.say(t('tools.failed', { cause: (error as Error).message }), 'error');
  }
}
