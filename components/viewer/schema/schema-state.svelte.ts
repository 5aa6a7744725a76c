import { t } from '@/lib/i18n/messages';
import type { Draft } from '@/lib/tools/schema/drafts';
import { MAX_SCHEMA_BYTES } from '@/lib/tools/schema/limits';
import type { Verdict } from '@/lib/tools/schema/validate';
import type { Scope } from '../tools/scope';
import { JobRun } from '@/components/ui/job-run.svelte';
import type { ViewerSession } from '../session.svelte';
import { describeAll, failureOf, SIZE_LIMIT } from './wording';

/** It outlives its view, so that the schema and the list are still there after a look at the tree. */
export class SchemaState {
  readonly run = new JobRun();
  text = $state('');
  draft = $state<Draft | ''>('');
  /** Remote schemas that must be fetched first. */
  missing = $state.raw<string[]>([]);
  result = $state.raw<Verdict & { scope: Scope }>();
  #fetched: Record<string, { text: string }> = {};

  async validate(viewer: ViewerSession): Promise<void> {
    const { scope } = viewer;
    const { body } = viewer.document;
    this.result = viewer.schemaMarks = undefined;
    this.missing = [];
    if (!scope || !this.text.trim() || this.run.refuses(scope.body.size)) return;
    const outcome = await this.run.start('schema', {
      body: scope.body,
      schema: this.text,
      copies: this.#fetched,
      draft: this.draft || undefined,
    });
    if (!outcome) return;
    this.run.failure = failureOf(outcome);
    if ('notJson' in outcome) Reflect.deleteProperty(this.#fetched, outcome.address);
    if ('missing' in outcome) this.missing = outcome.missing;
    if (!('verdict' in outcome)) return;
    this.result = { ...outcome.verdict, scope };
    const marked = Map.groupBy(outcome.verdict.violations, ({ offset }) => scope.start + offset);
    viewer.schemaMarks = {
      body,
      at: (offset) => (marked.has(offset) ? describeAll(marked.get(offset)!) : undefined),
    };
  }

  /** A verdict, and the schemas fetched for it, belong to the text that they came from. */
  edit(text: string): void {
    this.text = text;
    this.result = undefined;
    this.#fetched = {};
    this.missing = [];
  }

  async pick(viewer: ViewerSession, file: File): Promise<void> {
    if (file.size > MAX_SCHEMA_BYTES) {
      this.run.failure = t('schema.fault.large', { limit: SIZE_LIMIT });
      return;
    }
    this.edit(await file.text());
    await this.validate(viewer);
  }

  /** A page's script can click in the overlay, and must not borrow the extension's reach. */
  async fetch(viewer: ViewerSession, address: string, click: Event): Promise<void> {
    if (!click.isTrusted) return;
    const fetched = await this.run.start('fetchSchema', { address });
    if (!fetched) return;
    if ('text' in fetched) {
      this.#fetched[address] = fetched;
      return this.validate(viewer);
    }
    const { refusal, status = 0 } = fetched;
    this.run.failure = t(`schema.fetch.${refusal}`, { address, status, limit: SIZE_LIMIT });
  }
}
