import { hideTrustedTypes } from '../../lib/capture/trusted-types';
import type { Inspection } from '../../lib/selection/menu';
import { choosePlace } from '../../lib/selection/place';
import { read } from '../../lib/selection/read';
import type { Reading, Source } from '../../lib/selection/reading';

export async function inspect(source: Source): Promise<Inspection> {
  return { reading: await read(source), place: await choosePlace(), origin };
}

export async function show(reading: Reading): Promise<void> {
  hideTrustedTypes();
  const { openDialog } = await import('../../components/dialog/open');
  openDialog(reading);
}
