import type { BundledTheme } from 'shiki/themes';
import { formatSize, t } from '@/lib/i18n/messages';
import { saveFile } from '@/lib/browser/save';
import {
  defaultSettings,
  resetSettings,
  updateSettings,
  watchSettings,
  type Settings,
  type SettingsResult,
} from '@/lib/settings/store';
import { MAX_FILE_BYTES, readSettingsFile, writeSettingsFile } from '@/lib/settings/file';
import type { Scheme } from '../ui/appearance';
import { describeProblem } from './problem-text';

/** The settings as the options page edits them. Every change is stored at once. */
export class OptionsState {
  settings = $state.raw(defaultSettings());
  /** Why what is stored cannot be read, and so must not be written over. */
  locked = $state<string>();
  error = $state<string>();
  status = $state<'saving' | 'saved' | 'imported' | 'reset'>();
  /** What an import or a reset replaced, until the next change. */
  replaced = $state.raw<Settings>();
  /** The scheme whose theme was chosen last. */
  previewed = $state<Scheme>();
  #writes = 0;
  readonly #wanted = { light: '', dark: '' };

  static async load(): Promise<OptionsState> {
    const options = new OptionsState();
    // The echo of an earlier write would undo what has been typed since.
    await watchSettings((result) => options.#writes === 0 && options.#show(result));
    return options;
  }

  set(change: Partial<Settings>): Promise<void> {
    this.settings = { ...this.settings, ...change };
    return this.update((settings) => ({ ...settings, ...change }));
  }

  update(change: (settings: Settings) => Settings): Promise<void> {
    return this.#attempt(async () => {
      this.status = 'saving';
      this.replaced = undefined;
      this.#writes++;
      const result = await updateSettings(change).finally(() => this.#writes--);
      if (result.problem) this.error = describeProblem(result.problem);
      if (this.#writes > 0) return;
      this.#show(result);
      this.status = result.problem ? undefined : 'saved';
    });
  }

  /** An empty name is the built-in theme. */
  chooseTheme(scheme: Scheme, name: string): Promise<void> {
    this.#wanted[scheme] = name;
    this.previewed = scheme;
    return this.#attempt(async () => {
      const { paletteOf } = await import('./themes/palette');
      const theme = name ? { name, palette: await paletteOf(name as BundledTheme) } : null;
      if (this.#wanted[scheme] === name) await this.set({ [`${scheme}Theme`]: theme });
    });
  }

  exportFile(): Promise<void> {
    return saveFile(writeSettingsFile(this.settings), 'json-loupe-settings.json');
  }

  importFile(file: File): Promise<void> {
    return this.#attempt(async () => {
      const result = await readSettingsFile(file);
      if ('settings' in result) return this.#replace(result.settings, 'imported');
      const { code, detail = '' } = result.problem;
      const cause = t(`options.file.${code}`, { detail, limit: formatSize(MAX_FILE_BYTES) });
      this.error = t('options.file.refused', { name: file.name, cause });
      this.status = undefined;
    });
  }

  reset(): Promise<void> {
    return this.#attempt(() => this.#replace(defaultSettings(), 'reset'));
  }

  async undo(): Promise<void> {
    const { replaced } = this;
    if (replaced) await this.update(() => replaced);
  }

  async #replace(settings: Settings, status: 'imported' | 'reset'): Promise<void> {
    const replaced = this.locked ? undefined : this.settings;
    await resetSettings(settings);
    this.replaced = replaced;
    this.status = status;
  }

  async #attempt(action: () => Promise<void>): Promise<void> {
    this.error = undefined;
    try {
      await action();
    } catch (error) {
      this.status = undefined;
      this.error = t('options.failed', {
        cause: error instanceof Error ? error.message : `${error}`,
      });
    }
  }

  #show({ settings, problem }: SettingsResult): void {
    this.settings = settings;
    this.locked =
      problem === 'corrupt' || problem === 'newer' ? describeProblem(problem) : undefined;
  }
}
