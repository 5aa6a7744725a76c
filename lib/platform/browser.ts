/** The one place that imports the polyfill, so that replacing it touches one line. */
export { default as browser } from 'webextension-polyfill';
export type { Runtime, Tabs, WebRequest } from 'webextension-polyfill';
