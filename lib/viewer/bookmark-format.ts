import * as z from 'zod/mini';
import { isLinkable } from './fragment';

z.config({ jitless: true });

const count = z.int().check(z.minimum(0));

const schema = z.object({
  version: z.literal(1),
  fingerprint: z.string(),
  view: z.string().check(z.refine(isLinkable)),
  tree: z.object({
    folds: z.object({
      depth: count,
      exceptions: z.readonly(
        z.array(z.object({ row: count, folded: z.boolean(), depth: z.optional(count) })),
      ),
    }),
    active: count,
    top: count,
    offset: z.number(),
  }),
  /** The first byte of the raw view's top row. */
  textStart: count,
});

/** Where a reader was in one body. It holds numbers only, and nothing that the body says. */
export type Bookmark = z.infer<typeof schema>;

export function readBookmark(stored: unknown): Bookmark | undefined {
  return schema.safeParse(stored).data;
}
