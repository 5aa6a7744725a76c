import { replaceBlockedTimers } from '@/lib/capture/blocked-timers';
import type { OverlayScript } from '@/lib/capture/start';
import type { FrameScript } from '@/lib/selection/menu';
import { inspect, show } from '../dialog/main';

/** A classic script has no exports: scripts/build-overlay.ts declares this, and hands it on. */
declare let classicExports: OverlayScript & FrameScript;

replaceBlockedTimers();
// eslint-disable-next-line prefer-const, @typescript-eslint/no-unused-vars
classicExports = {
  inspect,
  show,
  // Svelte must not run before the page's Trusted Types are hidden from it.
  takeOverPage: async (page) => (await import('../overlay/main')).takeOverPage(page),
};
