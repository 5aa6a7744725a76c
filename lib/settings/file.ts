import { firstInvalidField, parseSettings, type Settings } from './format';
import { LOCAL_FILES, matchPatternsOf, readPattern, urlFiltersOf } from './sites';

const FORMAT = 'json-loupe-settings';
export const MAX_FILE_BYTES = 2_000_000;

export interface FileProblem {
  code: 'too-large' | 'encoding' | 'not-json' | 'not-settings' | 'newer' | 'field' | 'site';
  detail?: string;
}

export function writeSettingsFile(settings: Settings): Blob {
  return new Blob([JSON.stringify({ format: FORMAT, settings }, null, 2), '\n']);
}

export async function readSettingsFile(
  file: Blob,
): Promise<{ settings: Settings } | { problem: FileProblem }> {
  if (file.size > MAX_FILE_BYTES) return { problem: { code: 'too-large' } };
  const text = decode(new Uint8Array(await file.arrayBuffer()));
  if (text === undefined) return { problem: { code: 'encoding' } };
  let contents: { format?: unknown; settings?: unknown };
  try {
    contents = Object(JSON.parse(text));
  } catch (error) {
    return { problem: { code: 'not-json', detail: (error as Error).message } };
  }
  if (contents.format !== FORMAT || !contents.settings)
    return { problem: { code: 'not-settings' } };
  const { settings, problem } = parseSettings(contents.settings);
  if (problem === 'newer') return { problem: { code: 'newer' } };
  if (!problem) return withCheckedSites(settings);
  return { problem: { code: 'field', detail: firstInvalidField(contents.settings) || 'settings' } };
}

function withCheckedSites(settings: Settings): { settings: Settings } | { problem: FileProblem } {
  const bad =
    settings.disabledSites.find((entry) => !spell(entry)) ??
    settings.enabledSites.find((entry) => !spell(entry) || entry.includes('*')) ??
    settings.htmlSites.find((site) => matchPatternsOf(site).length === 0);
  if (bad !== undefined) return { problem: { code: 'site', detail: bad.slice(0, 100) } };
  const tidy = (entries: string[]): string[] => [...new Set(entries.map(spell))];
  const disabledSites = tidy(settings.disabledSites);
  const enabledSites = tidy(settings.enabledSites).filter((site) => !disabledSites.includes(site));
  return { settings: { ...settings, disabledSites, enabledSites } };
}

/** An entry as it is stored, or nothing if it is no pattern. */
function spell(entry: string): string {
  if (entry === LOCAL_FILES || urlFiltersOf(entry).length > 0) return entry;
  const result = readPattern(entry);
  return 'pattern' in result ? result.pattern : '';
}

/** JSON starts with an ASCII character, so UTF-16 shows itself even without a byte order mark. */
function decode(bytes: Uint8Array): string | undefined {
  const [first, second] = bytes;
  let encoding = 'utf-8';
  if (first === 0xff || second === 0) encoding = 'utf-16le';
  if (first === 0xfe || first === 0) encoding = 'utf-16be';
  try {
    const text = new TextDecoder(encoding, { fatal: true }).decode(bytes);
    return text.includes('\0') ? undefined : text;
  } catch {
    return undefined;
  }
}
