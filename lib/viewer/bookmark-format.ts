import * as z from 'zod/mini';
import { isLinkable } from './fragment';
import type { TreePlace, TreePosition } from './tree-place';

z.config({ jitless: true });

interface Common {
  view: string;
  /** The first byte of the raw view's top row. */
  textStart: number;
}

/** Version 1 names rows by number, and so holds only for the body with its fingerprint. */
interface BookmarkByRow extends Common {
  version: 1;
  fingerprint: string;
  tree: TreePosition;
}

/** Where a reader was in a tab's response, by path. It holds keys of the body, and none of its values. */
export interface Bookmark extends Common {
  version: 2;
  tree?: TreePlace;
}

/** The schemas are made here, as that takes 2 ms which a first visit must not pay. */
export function readBookmark(stored: unknown): Bookmark | BookmarkByRow | undefined {
  const count = z.int().check(z.minimum(0));
  const fold = { folded: z.boolean(), depth: z.optional(count) };
  const common = { view: z.string().check(z.refine(isLinkable)), textStart: count };
  const landmark = z.object({
    steps: z.array(z.tuple([count, z.optional(z.string())])),
    closes: z.optional(z.boolean()),
  });
  const place = z.object({
    depth: count,
    exceptions: z.array(z.object({ at: landmark, ...fold })),
    active: landmark,
    top: landmark,
    offset: z.number(),
  });
  const byPath = z.object({ version: z.literal(2), tree: z.optional(place), ...common });
  const current = byPath.safeParse(stored);
  if (current.success) return current.data;

  const position = z.object({
    folds: z.object({ depth: count, exceptions: z.array(z.object({ row: count, ...fold })) }),
    active: count,
    top: count,
    offset: z.number(),
  });
  const byRow = { version: z.literal(1), fingerprint: z.string(), tree: position, ...common };
  return z.object(byRow).safeParse(stored).data;
}
