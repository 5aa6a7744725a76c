import { browser } from './browser';

/** True in a content script that has outlived its extension. */
export function isOrphaned(): boolean {
  return !browser.runtime?.id;
}
