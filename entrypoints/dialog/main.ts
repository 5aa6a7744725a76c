import type { Inspection } from '../../lib/selection/menu';
import { choosePlace } from '../../lib/selection/place';
import { read } from '../../lib/selection/read';
import type { Reading, Source } from '../../lib/selection/reading';

export async function inspect(source: Source): Promise<Inspection> {
  return { reading: await read(source), place: await choosePlace(), origin };
}

export async function show(reading: Reading): Promise<void> {
  // Svelte makes a Trusted Types policy as it loads, which a page's list of names can forbid. The
  // extension's isolated world needs none, and the page does not see this change.
  Object.defineProperty(window, 'trustedTypes', { value: undefined, configurable: true });
  const { openDialog } = await import('../../components/dialog/open');
  openDialog(reading);
}
