import type { Rendition, Renditions } from '@/lib/decode/values/renditions';
import { CLIPBOARD_LIMIT, copyText } from '@/lib/browser/clipboard';
import { formatSize, t } from '@/lib/i18n/messages';
import { saveFile } from '@/lib/browser/save';
import { JobRun } from '@/components/ui/job-run.svelte';

/** In bytes. Decoding holds the whole string in a worker's memory, more than once. */
const VALUE_LIMIT = 256_000_000;
/** The richest first: the dialog opens on the first that applies. */
const RENDITIONS: Rendition[] = ['jwt', 'json', 'file', 'markdown', 'text'];
const EXTENSIONS = { jwt: 'json', json: 'json', markdown: 'md', text: 'txt' };

/** One value in its dialog. Copy and save act on the rendition that is shown. */
export class ValueState {
  readonly run = new JobRun();
  renditions = $state.raw<Renditions>();
  current = $state<Rendition>('text');
  message = $state('');

  get available(): Rendition[] {
    return RENDITIONS.filter((rendition) => this.renditions?.[rendition]);
  }

  get contents(): Blob | undefined {
    return this.current === 'file' ? this.renditions?.file?.bytes : this.renditions?.[this.current];
  }

  get isText(): boolean {
    return this.current === 'file' ? !!this.renditions?.file?.isText : !!this.renditions;
  }

  async load(token: Blob, first?: Rendition): Promise<void> {
    this.message = t('values.decoding');
    await this.#tell(async () => {
      if (token.size > VALUE_LIMIT) return t('values.tooBig', sizes(token, VALUE_LIMIT));
      this.renditions = await this.run.start('value', { token });
      if (!this.renditions) return this.run.failure ?? '';
      this.current = first ?? this.available[0] ?? 'text';
      return this.renditions.undecodable ? t('values.undecodable') : '';
    });
  }

  async copy(contents: Blob): Promise<void> {
    await this.#tell(async () => {
      if (contents.size > CLIPBOARD_LIMIT) {
        return t('values.tooBigToCopy', sizes(contents, CLIPBOARD_LIMIT));
      }
      // Blob.text() would drop a leading U+FEFF.
      await copyText(
        new TextDecoder('utf-8', { ignoreBOM: true }).decode(await contents.arrayBuffer()),
      );
      return t('viewer.copied', { size: formatSize(contents.size) });
    });
  }

  async save(contents: Blob, key: string): Promise<void> {
    const stem = key.replace(/[^\p{L}\p{N}_-]+/gu, '').slice(0, 60) || 'value';
    const extension =
      this.current === 'file' ? this.renditions?.file?.extension : EXTENSIONS[this.current];
    await this.#tell(async () => {
      await saveFile(contents, `${stem}.${extension}`);
      return t('viewer.saving', { size: formatSize(contents.size) });
    });
  }

  report(error: unknown): void {
    this.message = failureText(error);
  }

  /** The viewer's own toast would be behind the dialog. */
  async #tell(work: () => Promise<string>): Promise<void> {
    this.message = await work().catch(failureText);
  }
}

function sizes({ size }: Blob, limit: number): Record<string, string> {
  return { size: formatSize(size), limit: formatSize(limit) };
}

function failureText(error: unknown): string {
  return t('viewer.commandFailed', {
    cause: error instanceof Error ? error.message : String(error),
  });
}
