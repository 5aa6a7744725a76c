import { send } from '@/lib/browser/runtime-messages';
import { DEFAULT_PREFERENCES, type Preferences } from '@/lib/settings/preferences';
import { watchSettings } from '@/lib/settings/watch';
import { Listeners } from '@/lib/viewer/listeners';

class LivePreferences {
  current = $state.raw(DEFAULT_PREFERENCES);
  /** Whether `current` is what is stored, so that painting it shows no wrong colours. */
  isLoaded = $state(false);
  readonly changes = new Listeners();
  #loading: Promise<void> | undefined;

  /** Settles once `current` holds what is stored. From then on it follows every change. */
  load(): Promise<void> {
    return (this.#loading ??= watchSettings(({ settings }) => this.#take(settings))
      .catch(() => {})
      .finally(() => (this.isLoaded = true)));
  }

  /** Applies a change at once, and stores it for every other viewer. */
  async change(change: Partial<Preferences>): Promise<void> {
    this.#take({ ...this.current, ...change });
    await send('store-preferences', { change });
  }

  #take(current: Preferences): void {
    this.current = current;
    this.changes.notify();
  }
}

/** The stored preferences, reactive. If they cannot be read, the defaults apply. */
export const preferences = new LivePreferences();
