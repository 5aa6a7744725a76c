import type { ValidationSetup } from '@/lib/browser/runtime-messages';
import { openInWorkbench } from '@/lib/browser/workbench';
import { toJsonPath } from '@/lib/document/path';
import { t } from '@/lib/i18n/messages';
import { DRAFTS, type Draft } from '@/lib/tools/schema/drafts';
import { MAX_SCHEMA_BYTES } from '@/lib/tools/schema/limits';
import type { Copy } from '@/lib/tools/schema/resources';
import type { Verdict } from '@/lib/tools/schema/validate';
import { jsonName } from '../reading/file-names';
import type { Scope } from '../tools/scope';
import { JobRun } from '@/components/ui/job-run.svelte';
import type { ViewerSession } from '../session.svelte';
import { describeAll, failureOf, SIZE_LIMIT } from './wording';

/** It outlives its view, so that the schema and the list are still there after a look at the tree. */
export class SchemaState {
  readonly run = new JobRun();
  text = $state('');
  draft = $state<Draft | ''>('');
  formats = $state(true);
  /** Remote schemas that must be fetched first. */
  missing = $state.raw<string[]>([]);
  result = $state.raw<Verdict & { scope: Scope }>();
  /** Each address that redirected when it was fetched, and where that ended. */
  redirects = $state.raw<Record<string, string>>({});
  #fetched: Record<string, Copy> = {};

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
      formats: this.formats,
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
    this.redirects = {};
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

  /** A web page can script and read the viewer in it, so remote schemas are left to the workbench. */
  async continueInWorkbench(viewer: ViewerSession): Promise<void> {
    const { scope, chosenNode } = viewer;
    if (!scope) return;
    const whole = jsonName(viewer);
    const path = chosenNode && toJsonPath(chosenNode.path);
    await openInWorkbench({
      body: scope.body,
      name: path ? t('diff.nodeName', { path, name: whole }) : whole,
      validation: { schema: this.text, draft: this.draft, formats: this.formats },
    });
  }

  /** In the workbench. Nothing is fetched until the user has seen the address there, and asks. */
  async resume(viewer: ViewerSession, { schema, draft, formats }: ValidationSetup): Promise<void> {
    this.edit(schema);
    this.draft = DRAFTS.find((name) => name === draft) ?? '';
    this.formats = formats;
    viewer.show('schema');
    await viewer.changes.until(() => viewer.scope);
    await this.validate(viewer);
  }

  /** The engine refuses this anywhere but in an extension page. */
  async fetch(viewer: ViewerSession, address: string): Promise<void> {
    const fetched = await this.run.start('fetchSchema', { address });
    if (!fetched) return;
    const { finalAddress } = fetched;
    if (finalAddress) this.redirects = { ...this.redirects, [address]: finalAddress };
    if ('text' in fetched) {
      this.#fetched[address] = fetched;
      return this.validate(viewer);
    }
    const { refusal, status = 0 } = fetched;
    this.run.failure = t(`schema.fetch.${refusal}`, {
      address: finalAddress ?? address,
      status,
      limit: SIZE_LIMIT,
    });
  }
}
