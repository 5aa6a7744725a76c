import { pause } from '@/lib/engine/pacing';

class Frame {
  parts = $state.raw<typeof import('./parts')>();
  #loading: Promise<void> | undefined;

  load(): Promise<void> {
    return (this.#loading ??= import('./parts').then(async (parts) => {
      // Running the module and drawing the parts both take a while. The tree's keys may come between.
      await pause();
      this.parts = parts;
    }));
  }
}

/**
 * The toolbar, the commands, the status line and whatever formats a count or a date. A page loads
 * them once its first rows have been painted, in the room that the frame leaves them.
 */
export const frame = new Frame();
