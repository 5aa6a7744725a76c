/**
 * Call it before Svelte loads into a web page. Svelte makes a Trusted Types policy, which the page's
 * list of names can forbid. The isolated world needs none, and the page does not see this change.
 */
export function hideTrustedTypes(): void {
  Object.defineProperty(window, 'trustedTypes', { value: undefined, configurable: true });
}
