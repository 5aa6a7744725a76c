import * as z from 'zod/mini';

z.config({ jitless: true });

export const DRAFT_VERSION = 1;

const draftSchema = z.object({
  version: z.literal(DRAFT_VERSION),
  /** Empty for text that was typed or pasted. */
  name: z.string(),
  /** The text's beginning, so that a list of drafts reads no bodies. */
  excerpt: z.string(),
  body: z.instanceof(Blob),
  savedAt: z.number().check(z.gte(0), z.lte(8.64e15)),
  /** Rises with each save, which shows a tab that another has written since it last did. */
  revision: z.number(),
});

export type Draft = z.infer<typeof draftSchema>;
export type DraftContent = Pick<Draft, 'name' | 'excerpt' | 'body'>;
export type DraftProblem = 'corrupt' | 'newer';

export type DraftEntry =
  | { id: string; draft: Draft; problem?: undefined }
  | { id: string; draft?: undefined; problem: DraftProblem };

export function parseDraft(id: string, stored: unknown): DraftEntry {
  const parsed = draftSchema.safeParse(stored);
  if (parsed.success) return { id, draft: parsed.data };
  const newer = z.object({ version: z.number().check(z.gt(DRAFT_VERSION)) }).safeParse(stored);
  return { id, problem: newer.success ? 'newer' : 'corrupt' };
}

export function newestFirst(first: DraftEntry, second: DraftEntry): number {
  return (second.draft?.savedAt ?? 0) - (first.draft?.savedAt ?? 0);
}
