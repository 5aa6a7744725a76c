import type { Handover, ValidationSetup } from '@/lib/browser/runtime-messages';
import { documentOf } from '@/lib/engine/connect';
import { formatSize, t } from '@/lib/i18n/messages';
import type { ViewerSession } from '../viewer/session.svelte';
import type { Autosave } from './autosave.svelte';
import type { DiskFile } from './disk-file.svelte';
import { EDITOR_LIMIT, FORMATTED_LIMIT, type Editable } from './editor-text';
import { EditorFindings } from './editor-findings.svelte';
import { Versions } from './versions.svelte';
import { hasEnded, whenState } from '@/lib/engine/json-document';
import type { Notice } from '@/lib/viewer/origin';

const EXCERPT_LENGTH = 80;

/** One document in the workbench, with its editor's text, its viewer's document and its draft. */
export class Sheet {
  /** Empty for text that was typed or pasted. */
  readonly name: string;
  /** What the editor starts with. */
  readonly editable: Editable;
  readonly autosave: Autosave;
  readonly versions: Versions;
  readonly findings = new EditorFindings();
  /** The file that it was opened from, if it was. */
  readonly file: DiskFile | undefined;
  readonly isHar: boolean;
  /** The input's own bytes, until the first edit. */
  body: Blob;
  edited = $state(false);
  showsRequests: boolean;

  constructor(
    { body, name, validation }: Handover,
    editable: Editable,
    autosave: Autosave,
    file?: DiskFile,
  ) {
    this.file = file;
    this.name = name;
    this.editable = editable;
    this.autosave = autosave;
    this.body = $state.raw(body);
    this.isHar = /\.har$/i.test(name);
    this.showsRequests = $state(this.isHar);
    const fileName = name || t('workbench.fileName');
    const notices = noticesOf(editable, file);
    this.versions = new Versions(
      { fileName, hints: { fileName: name }, notices },
      validation && ((viewer) => resumeValidation(viewer, validation)),
    );
    if (editable.reason) this.versions.showOnly(body, file?.index);
    else {
      this.versions.restart(body);
      this.findings.scanSoon(body);
    }
  }

  /** `unrelated` is for a text that replaces the whole of the last one. */
  edit(text: string, unrelated = false): void {
    this.body = new Blob([text]);
    if (unrelated) this.versions.restart(this.body);
    else this.versions.update(this.body);
    this.findings.scanSoon(this.body);
    this.keep(text);
  }

  /** Makes a draft of the body, which holds `text`. */
  keep(text: string): void {
    this.edited = true;
    const start = text.slice(0, EXCERPT_LENGTH * 10);
    const excerpt = start.replace(/\s+/g, ' ').slice(0, EXCERPT_LENGTH);
    this.autosave.note({ name: this.name, excerpt, body: this.body });
  }

  /** The text, indented, with its tokens as spelled. Nothing if it is not JSON, or has changed. */
  async formatted(): Promise<string | undefined> {
    const { body } = this;
    const client = documentOf(body);
    try {
      await whenState(client, hasEnded);
      if (client.state.problem) return undefined;
      const result = await client.request('format', {});
      if (result.size > FORMATTED_LIMIT) {
        throw new Error(t('workbench.tooBigToFormat', { limit: formatSize(FORMATTED_LIMIT) }));
      }
      const text = await result.text();
      return this.body === body ? text : undefined;
    } finally {
      client.close();
    }
  }

  close(): void {
    this.file?.close();
    this.versions.close();
    this.findings.stop();
    this.autosave.release();
  }
}

function resumeValidation(viewer: ViewerSession, validation: ValidationSetup): void {
  import('../viewer/schema/schema-state.svelte')
    .then(({ SchemaState }) => viewer.part(SchemaState).resume(viewer, validation))
    .catch((error: unknown) => viewer.report(error));
}

function noticesOf({ reason }: Editable, file: DiskFile | undefined): Notice[] {
  if (!reason) return [];
  const { recalled } = file ?? {};
  if (recalled) return [{ id: recalled, level: 'info', text: t(`recent.recalled.${recalled}`) }];
  const text = t(`workbench.noEditor.${reason}`, { limit: formatSize(EDITOR_LIMIT) });
  return [{ id: reason, level: 'info', text }];
}
