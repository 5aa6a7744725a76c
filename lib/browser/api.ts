import polyfill from 'webextension-polyfill';

/**
 * The one place that imports the polyfill. It passes on what only Chrome has, such as `offscreen`,
 * so it takes Chrome's types.
 */
export const browser = polyfill as unknown as typeof chrome;
