import * as z from 'zod/mini';
import { DEFAULT_PREFERENCES as defaults } from './preferences';
import { siteOf } from './sites';

z.config({ jitless: true });

export const SETTINGS_VERSION = 1;
export const MAX_SITES = 2000;

const flag = (fallback: boolean): z.ZodMiniDefault<z.ZodMiniBoolean> =>
  z._default(z.boolean(), fallback);
const integer = (least: number, most: number): z.ZodMiniInt =>
  z.int().check(z.gte(least), z.lte(most));

const outputSchema = z.object({
  layout: z._default(z.enum(['pretty', 'minified', 'string', 'lines']), defaults.output.layout),
  indent: z._default(z.union([integer(2, 8), z.literal('tab')]), defaults.output.indent),
  keyOrder: z._default(z.enum(['source', 'ascending', 'descending']), defaults.output.keyOrder),
  finalNewline: flag(defaults.output.finalNewline),
  lineEnding: z._default(z.enum(['lf', 'crlf']), defaults.output.lineEnding),
  escapeSlashes: flag(defaults.output.escapeSlashes),
  escapeHtml: flag(defaults.output.escapeHtml),
  escapeNonAscii: flag(defaults.output.escapeNonAscii),
});

/**
 * To add a setting, add a field with a default: stored settings gain it when they are read.
 * Unknown fields are kept, so the version rises only when a field changes its meaning.
 */
const settingsSchema = z.looseObject({
  version: z.literal(SETTINGS_VERSION),
  enabled: flag(true),
  autosave: flag(true),
  disabledSites: z._default(z.array(z.string()).check(z.maxLength(MAX_SITES)), () => []),
  startDepth: z._default(integer(0, 99), defaults.startDepth),
  lineNumbers: flag(defaults.lineNumbers),
  minimap: flag(defaults.minimap),
  wrapStrings: flag(defaults.wrapStrings),
  previews: flag(defaults.previews),
  output: z._default(outputSchema, defaults.output),
});

export type Settings = z.infer<typeof settingsSchema>;
export type SettingsProblem = 'corrupt' | 'newer' | 'too-many-sites';

/** With a problem in what is stored, `settings` are the defaults. */
export interface SettingsResult {
  settings: Settings;
  problem?: SettingsProblem;
}

export function defaultSettings(): Settings {
  return settingsSchema.parse({ version: SETTINGS_VERSION });
}

export function parseSettings(stored: unknown): SettingsResult {
  if (stored === undefined) return { settings: defaultSettings() };
  const parsed = settingsSchema.safeParse(stored);
  if (parsed.success) return { settings: parsed.data };
  const newer = z.object({ version: z.number().check(z.gt(SETTINGS_VERSION)) }).safeParse(stored);
  return { settings: defaultSettings(), problem: newer.success ? 'newer' : 'corrupt' };
}

/** The result of a change. With a problem, nothing has changed and nothing should be stored. */
export function applyChange(
  stored: unknown,
  change: (settings: Settings) => Settings,
): SettingsResult {
  const current = parseSettings(stored);
  if (current.problem) return current;
  const next = change(current.settings);
  if (next.disabledSites.length > MAX_SITES) return { ...current, problem: 'too-many-sites' };
  return { settings: settingsSchema.parse(next) };
}

export function isFormatted(settings: Settings, url: string): boolean {
  return settings.enabled && !settings.disabledSites.includes(siteOf(url) ?? '');
}

export function withSite(settings: Settings, site: string, enabled: boolean): Settings {
  const others = settings.disabledSites.filter((other) => other !== site);
  return { ...settings, disabledSites: enabled ? others : [...others, site] };
}
