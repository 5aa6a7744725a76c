import * as z from 'zod/mini';
import { PROBLEM_CODES } from '../document/problem';

z.config({ jitless: true });

export const RECENT_VERSION = 1;

const count = z.int().check(z.gte(0));

const indexSchema = z.object({
  packVersion: z.number(),
  packed: z.instanceof(Blob),
  /** Of `packed`: a damaged index would show wrong rows. */
  digest: z.string(),
  problem: z.optional(
    z.object({ code: z.enum(PROBLEM_CODES), offset: count, line: count, column: count }),
  ),
});

const recentSchema = z.object({
  version: z.literal(RECENT_VERSION),
  name: z.string(),
  openedAt: z.number().check(z.gte(0), z.lte(8.64e15)),
  identity: z.object({ size: count, modified: z.number(), sample: z.string() }),
  /** Absent for a file that came through the file input or the clipboard. */
  handle: z.optional(z.custom<FileSystemFileHandle>((it) => it instanceof FileSystemFileHandle)),
  /** Absent for a small file, and until a large one has been indexed to its end. */
  index: z.optional(indexSchema),
});

export type StoredIndex = z.infer<typeof indexSchema>;
export type RecentFile = z.infer<typeof recentSchema>;

export type RecentEntry =
  | { id: string; file: RecentFile; problem?: undefined }
  | { id: string; file?: undefined; problem: 'corrupt' | 'newer' };

export function parseRecent(id: string, stored: unknown): RecentEntry {
  const parsed = recentSchema.safeParse(stored);
  if (parsed.success) return { id, file: parsed.data };
  const newer = z.object({ version: z.number().check(z.gt(RECENT_VERSION)) }).safeParse(stored);
  return { id, problem: newer.success ? 'newer' : 'corrupt' };
}

export function latestFirst(first: RecentEntry, second: RecentEntry): number {
  return (second.file?.openedAt ?? 0) - (first.file?.openedAt ?? 0);
}
