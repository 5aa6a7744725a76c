import { send } from '@/lib/browser/runtime-messages';
import {
  changesAppearance,
  DEFAULT_PREFERENCES,
  type Preferences,
} from '@/lib/settings/preferences';
import { peekSettings } from '@/lib/settings/peek';
import { Listeners } from '@/lib/viewer/listeners';

class LivePreferences {
  current = $state.raw(DEFAULT_PREFERENCES);
  /** Whether `current` looks as what is stored does, so that painting it shows no wrong colours. */
  paintable = $state(false);
  readonly changes = new Listeners();
  #loading: Promise<void> | undefined;

  /** Settles once `current` holds what is stored. From then on it follows every change. */
  load(): Promise<void> {
    return (this.#loading ??= this.#follow()
      .catch(() => {})
      .finally(() => (this.paintable = true)));
  }

  /** How many levels a document opens with. The default need not wait for the schema to load. */
  async startDepth(): Promise<number> {
    const stored = await peekSettings().catch(() => ({ startDepth: 0 }));
    if (stored.startDepth) await this.load();
    return this.current.startDepth;
  }

  /** Applies a change at once, and stores it for every other viewer. */
  async change(change: Partial<Preferences>): Promise<void> {
    this.#take({ ...this.current, ...change });
    await send('store-preferences', { change });
  }

  /** The default look has nothing to validate, so it need not wait for the schema to load. */
  async #peek(): Promise<void> {
    if (!changesAppearance(await peekSettings())) this.paintable = true;
  }

  async #follow(): Promise<void> {
    this.#peek().catch(() => {});
    const { watchSettings } = await import('@/lib/settings/store');
    await watchSettings(({ settings }) => this.#take(settings));
  }

  #take(current: Preferences): void {
    this.current = current;
    this.changes.notify();
  }
}

/** The stored preferences, reactive. If they cannot be read, the defaults apply. */
export const preferences = new LivePreferences();
