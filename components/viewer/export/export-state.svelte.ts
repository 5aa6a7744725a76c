import type { Exported } from '@/lib/tools/export/export';
import { CLIPBOARD_LIMIT, copyText } from '@/lib/browser/clipboard';
import { formatSize, t } from '@/lib/i18n/messages';
import { saveFile } from '@/lib/browser/save';
import { EXPORT_FORMATS, type ExportFormat, type ExportFormatId } from '@/lib/tools/export/formats';
import type { ExportOptions } from '@/lib/tools/export/writer';
import { jsonName } from '../reading/file-names';
import { JobRun } from '@/components/ui/job-run.svelte';
import type { ViewerSession } from '../session.svelte';
import { indexedScope } from '../tools/indexed-scope';

export class ExportState {
  readonly run = new JobRun();
  formatId = $state<ExportFormatId>('csv');
  nested = $state<ExportOptions['nested']>('flatten');
  byteOrderMark = $state(false);
  result = $state.raw<Exported>();
  /** How copying or saving went. The viewer's toast would be behind the dialog. */
  outcome = $state<string>();
  readonly #viewer: ViewerSession;

  constructor(viewer: ViewerSession) {
    this.#viewer = viewer;
  }

  get format(): ExportFormat {
    return EXPORT_FORMATS[this.formatId];
  }

  get fileName(): string {
    return `${jsonName(this.#viewer).replace(/\.\w+$/, '')}.${this.format.extension}`;
  }

  async start(): Promise<void> {
    const { scope } = this.#viewer;
    const { formatId: format, nested, byteOrderMark } = this;
    this.result = this.outcome = undefined;
    if (!scope) return this.run.reset();
    const result = await this.run.start('export', async () => {
      return { input: await indexedScope(this.#viewer, scope), format, nested, byteOrderMark };
    });
    if (!result || 'file' in result) this.result = result ?? this.result;
    else this.run.failure = t(`export.refusal.${result.refusal}`, { limit: result.limit });
  }

  copy(): Promise<void> {
    return this.#deliver(async (file, size) => {
      if (file.size > CLIPBOARD_LIMIT) {
        return t('viewer.tooBigToCopy', { size, limit: formatSize(CLIPBOARD_LIMIT) });
      }
      await copyText(await file.text());
      return t('viewer.copied', { size });
    });
  }

  save(): Promise<void> {
    return this.#deliver(async (file, size) => {
      await saveFile(file, this.fileName);
      return t('viewer.saving', { size });
    });
  }

  async #deliver(send: (file: Blob, size: string) => Promise<string>): Promise<void> {
    if (!this.result) return;
    const { file } = this.result;
    this.outcome = await send(file, formatSize(file.size)).catch((error: unknown) =>
      t('tools.failed', { cause: String(error) }),
    );
  }
}
