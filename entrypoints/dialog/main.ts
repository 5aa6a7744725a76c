import { hideTrustedTypes } from '@/lib/capture/trusted-types';
import type { Inspection } from '@/lib/selection/menu';
import { choosePlace } from '@/lib/selection/place';
import { read } from '@/lib/selection/read';
import type { Clipping, MenuItem } from '@/lib/selection/clipping';

export async function inspect(item: MenuItem): Promise<Inspection> {
  return { clipping: await read(item), place: await choosePlace(), origin };
}

export async function show(clipping: Clipping): Promise<void> {
  hideTrustedTypes();
  const { openDialog } = await import('@/components/dialog/open');
  openDialog(clipping);
}
