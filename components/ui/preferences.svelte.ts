import { DEFAULT_PREFERENCES, type Preferences } from '../../lib/platform/preferences';

class LivePreferences {
  current = $state.raw(DEFAULT_PREFERENCES);
  #loading: Promise<void> | undefined;

  /** Settles once `current` holds what is stored. From then on it follows every change. */
  load(): Promise<void> {
    return (this.#loading ??= this.#follow().catch(() => {}));
  }

  /** Applies a change at once, and stores it for every other viewer. */
  async change(change: Partial<Preferences>): Promise<void> {
    this.current = { ...this.current, ...change };
    const { storePreferences } = await import('../../lib/platform/settings');
    await storePreferences(change);
  }

  async #follow(): Promise<void> {
    const { watchSettings } = await import('../../lib/platform/settings');
    await watchSettings(({ settings }) => (this.current = settings));
  }
}

/** The stored preferences, reactive. If they cannot be read, the defaults apply. */
export const preferences = new LivePreferences();
