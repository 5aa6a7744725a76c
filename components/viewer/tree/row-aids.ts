import { decodeString, type Path } from '@/lib/document/path';
import type { Row } from '@/lib/document/row';
import { imageTarget, referencedPath, relativeTarget } from '@/lib/viewer/keyed-links';
import { countLines } from '@/lib/viewer/string-lines';
import { preferences } from '@/components/ui/preferences.svelte';
import { hasAddress } from '../navigation/address';
import { Jumps } from '../navigation/jumps.svelte';
import type { ViewerSession } from '../session.svelte';
import { shownPreview } from '../values/previews';
import type { Preview } from '../values/previews/preview';
import { OpenedStrings } from './opened-strings.svelte';

/** A link that a string is only because of its key. With `follow`, it leads within the document. */
export interface KeyedLink {
  href: string | undefined;
  follow?: (click: MouseEvent) => void;
}

/** What a scalar's row offers beyond its text. */
export interface RowAids {
  preview?: Preview;
  link?: KeyedLink;
  /** The address of an image that can be shown. */
  image?: string;
  /** For a string with line breaks. */
  lines?: { count: number; isOpen: boolean };
}

/** Links, references and images have one of these, and most other strings have none. */
const MAY_BE_ADDRESS = /^"[^ ]*[/?#.]/;

/** It runs for every drawn row, and gives nothing for most. */
export function aidsOf(viewer: ViewerSession, row: Row): RowAids | undefined {
  const { previews } = preferences.current;
  const preview = shownPreview(row, previews);
  if (row.kind !== 'string') return preview && { preview };
  const count = countLines(row.value);
  if (count > 1)
    return { preview, lines: { count, isOpen: viewer.part(OpenedStrings).isOpen(row) } };
  if (!MAY_BE_ADDRESS.test(row.value.text)) return preview && { preview };
  const link = linkOf(viewer, row);
  const image = previews ? imageOf(viewer, row) : undefined;
  return (preview ?? link ?? image) ? { preview, link, image } : undefined;
}

export function imageOf({ origin }: ViewerSession, row: Row): string | undefined {
  return imageTarget(textOf(row), keyOf(row), origin.baseUrl);
}

/** What the keys that fold and unfold do on a scalar. Call it inside a task of the tree. */
export async function foldScalar(
  viewer: ViewerSession,
  row: Row,
  folded?: boolean,
): Promise<boolean> {
  const pointer = folded === undefined ? pointerOf(row) : undefined;
  if (pointer) viewer.part(Jumps).follow(row, pointer);
  if (row.kind !== 'string' || countLines(row.value) === 1) return false;
  const strings = viewer.part(OpenedStrings);
  const isOpen = strings.isOpen(row);
  if (folded === !isOpen) return false;
  await strings.setOpen(row, !isOpen);
  return true;
}

function linkOf(viewer: ViewerSession, row: Row): KeyedLink | undefined {
  const text = textOf(row);
  const pointer = pointerOf(row);
  if (!pointer) {
    const href = relativeTarget(text, [keyOf(row), row.parentKey ?? ''], viewer.origin.baseUrl);
    return href ? { href } : undefined;
  }
  const href = hasAddress(viewer) ? text : undefined;
  const follow = (click: MouseEvent): void => {
    if (href && (click.ctrlKey || click.metaKey || click.shiftKey)) return;
    click.preventDefault();
    viewer.part(Jumps).follow(row, pointer);
  };
  return { href, follow };
}

function pointerOf(row: Row): Path | undefined {
  return referencedPath(textOf(row), keyOf(row));
}

/** Empty for all but a whole string. */
function textOf({ kind, value }: Row): string {
  return kind === 'string' && !value.cut ? decodeString(value) : '';
}

function keyOf({ key }: Row): string {
  return key ? decodeString(key) : '';
}
