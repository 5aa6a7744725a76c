import { findBrowser } from '../../../lib/cli/find-browser';

/** Looks for the browser once, so that a machine without one gets a single explanation. */
export function setup(): void {
  process.env.CHROME_PATH = findBrowser();
}
