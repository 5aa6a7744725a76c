import { fromHarEntry } from './har-entry';
import { parseHarFile } from './har-file';
import { entrySchema, type HarProblem } from './har-format';
import type { RecordedRequest } from './request';

export { MAX_HAR_BYTES, type HarProblem } from './har-format';
export { writeHar } from './har-writer';

/** A bad entry is a problem beside the good ones; a bad file is one problem and no requests. */
export interface HarReading {
  requests: RecordedRequest[];
  problems: HarProblem[];
}

/** Every request in the file, JSON or not, in the file's order. Never rejects. */
export async function readHar(file: Blob): Promise<HarReading> {
  const parsed = await parseHarFile(file);
  if ('problem' in parsed) return { requests: [], problems: [parsed.problem] };
  const entries = (parsed.value as { log?: { entries?: unknown } } | null)?.log?.entries;
  if (!Array.isArray(entries)) return { requests: [], problems: [{ code: 'not-har' }] };

  const reading: HarReading = { requests: [], problems: [] };
  entries.forEach((entry, index) => addEntry(reading, entry, index + 1));
  return reading;
}

function addEntry({ requests, problems }: HarReading, written: unknown, entry: number): void {
  const { data, error } = entrySchema.safeParse(written);
  if (!data) {
    problems.push({
      code: 'bad-entry',
      entry,
      field: error.issues[0]?.path.join('.') || 'request',
    });
    return;
  }
  requests.push(fromHarEntry(data));
}
