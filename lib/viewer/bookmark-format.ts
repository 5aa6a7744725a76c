import * as z from 'zod/mini';
import { isLinkable } from './fragment';

z.config({ jitless: true });

const count = z.int().check(z.minimum(0));

const fold = { folded: z.boolean(), depth: z.optional(count) };
const landmark = z.object({
  steps: z.readonly(z.array(z.readonly(z.tuple([count, z.optional(z.string())])))),
  closes: z.optional(z.boolean()),
});
const common = {
  view: z.string().check(z.refine(isLinkable)),
  /** The first byte of the raw view's top row. */
  textStart: count,
};

/** Version 1 names rows by number, and so holds only for the body with its fingerprint. */
const byRow = z.object({
  version: z.literal(1),
  fingerprint: z.string(),
  tree: z.object({
    folds: z.object({ depth: count, exceptions: z.array(z.object({ row: count, ...fold })) }),
    active: count,
    top: count,
    offset: z.number(),
  }),
  ...common,
});

/** Version 2 names rows by path. It holds keys of the body, and none of its values. */
const byPath = z.object({
  version: z.literal(2),
  tree: z.optional(
    z.object({
      depth: count,
      exceptions: z.readonly(z.array(z.object({ at: landmark, ...fold }))),
      active: landmark,
      top: landmark,
      offset: z.number(),
    }),
  ),
  ...common,
});

/** Where a reader was in a tab's response. */
export type Bookmark = z.infer<typeof byPath>;

export function readBookmark(stored: unknown): Bookmark | z.infer<typeof byRow> | undefined {
  return byPath.safeParse(stored).data ?? byRow.safeParse(stored).data;
}
