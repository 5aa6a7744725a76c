/** True in a content script that has outlived its extension. */
export function isOrphaned(): boolean {
  return !chrome.runtime?.id;
}
