import { hideTrustedTypes } from '@/lib/capture/trusted-types';
import type { Inspection } from '@/lib/selection/menu';
import { choosePlace } from '@/lib/selection/place';
import { read } from '@/lib/selection/read';
import type { Clipping, Source } from '@/lib/selection/clipping';

export async function inspect(source: Source): Promise<Inspection> {
  return { clipping: await read(source), place: await choosePlace(), origin };
}

export async function show(clipping: Clipping): Promise<void> {
  hideTrustedTypes();
  const { openDialog } = await import('@/components/dialog/open');
  openDialog(clipping);
}
