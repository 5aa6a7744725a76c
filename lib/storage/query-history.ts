import * as z from 'zod/mini';
import { browser } from '../browser/api';
import { requireUser } from '../browser/user-gate';

z.config({ jitless: true });

const KEY = 'queryHistory';
const VERSION = 1;
const MAX_ENTRIES = 200;
const MAX_LENGTH = 2000;

const entrySchema = z.object({ site: z.string(), language: z.string(), text: z.string() });
const historySchema = z.object({ version: z.literal(VERSION), entries: z.array(entrySchema) });
const newerSchema = z.object({ version: z.number().check(z.gt(VERSION)) });

type Entry = z.infer<typeof entrySchema>;
export type PastQuery = Omit<Entry, 'site'>;

/** A page can read the viewer's DOM, so it is only ever shown the queries made on its own origin. */
function presentSite(): string {
  return location.protocol === 'file:' ? `file://${location.pathname}` : location.origin;
}

/** Undefined if a later version wrote them, which are then left alone. */
async function readEntries(): Promise<Entry[] | undefined> {
  const { [KEY]: stored } = await browser.storage.local.get(KEY);
  if (newerSchema.safeParse(stored).success) return undefined;
  return historySchema.safeParse(stored).data?.entries ?? [];
}

async function changeEntries(change: (entries: Entry[]) => Entry[]): Promise<void> {
  requireUser('change-queries');
  const entries = await readEntries();
  if (!entries) return;
  const kept = change(entries).slice(0, MAX_ENTRIES);
  await browser.storage.local.set({ [KEY]: { version: VERSION, entries: kept } });
}

/** Newest first. Incognito neither adds to the history nor shows it to a site. */
export async function pastQueries(): Promise<PastQuery[]> {
  if (browser.extension.inIncognitoContext) return [];
  requireUser('read-queries');
  return ((await readEntries()) ?? []).filter(({ site }) => site === presentSite());
}

export async function rememberQuery({ language, text }: PastQuery): Promise<void> {
  if (browser.extension.inIncognitoContext || text.length > MAX_LENGTH) return;
  const site = presentSite();
  await changeEntries((entries) => [
    { site, language, text },
    ...entries.filter((it) => it.site !== site || it.language !== language || it.text !== text),
  ]);
}

export function forgetQueries(): Promise<void> {
  return changeEntries((entries) => entries.filter(({ site }) => site !== presentSite()));
}
