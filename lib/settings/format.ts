import * as z from 'zod/mini';
import { DEFAULT_PREFERENCES as defaults, PALETTE_COLORS, type Preferences } from './preferences';
import { patternsCovering, siteOf } from './sites';

z.config({ jitless: true });

const SETTINGS_VERSION = 1;
export const MAX_SITES = 2000;
export const MAX_EXCEPTIONS = 200;
const MAX_HTML_SITES = 500;
export const MAX_CSS_LENGTH = 50_000;
export const MAX_FONT_LENGTH = 200;
export const FONT_SIZES = { least: 9, most: 32 };
const MAX_TAG_LENGTH = 35;

export interface Settings extends Preferences {
  version: typeof SETTINGS_VERSION;
  enabled: boolean;
  autosave: boolean;
  disabledSites: string[];
  enabledSites: string[];
  /** Where JSON sent as `text/html` is formatted unasked. Oldest first. */
  htmlSites: string[];
  /** Empty for the browser's. Any tag is valid, so that one from a later release harms nothing. */
  language: string;
}

export function defaultSettings(): Settings {
  const site = { enabled: true, disabledSites: [], enabledSites: [], htmlSites: [] };
  return { version: SETTINGS_VERSION, autosave: true, language: '', ...site, ...defaults };
}

const flag = (fallback: boolean): z.ZodMiniDefault<z.ZodMiniBoolean> =>
  z._default(z.boolean(), fallback);
const integer = (least: number, most: number): z.ZodMiniInt =>
  z.int().check(z.gte(least), z.lte(most));

const text = (most: number): z.ZodMiniDefault<z.ZodMiniString> =>
  z._default(z.string().check(z.maxLength(most)), '');

/**
 * To add a setting, add a field with a default: stored settings gain it when they are read.
 * Unknown fields are kept, so the version rises only when a field changes its meaning.
 */
function makeSchema(): z.ZodMiniType<Settings> {
  const themeSchema = z.object({
    name: z.string().check(z.maxLength(100)),
    palette: z.record(z.enum(PALETTE_COLORS), z.string().check(z.regex(/^#[\da-f]{6}$/i))),
  });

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

  return z.looseObject({
    version: z.literal(SETTINGS_VERSION),
    enabled: flag(true),
    autosave: flag(true),
    disabledSites: z._default(z.array(z.string()).check(z.maxLength(MAX_SITES)), () => []),
    enabledSites: z._default(z.array(z.string()).check(z.maxLength(MAX_EXCEPTIONS)), () => []),
    htmlSites: z._default(z.array(z.string()).check(z.maxLength(MAX_HTML_SITES)), () => []),
    language: text(MAX_TAG_LENGTH),
    scheme: z._default(z.enum(['system', 'light', 'dark']), defaults.scheme),
    lightTheme: z._default(z.nullable(themeSchema), null),
    darkTheme: z._default(z.nullable(themeSchema), null),
    font: text(MAX_FONT_LENGTH),
    fontSize: z._default(integer(FONT_SIZES.least, FONT_SIZES.most), defaults.fontSize),
    customCss: text(MAX_CSS_LENGTH),
    startDepth: z._default(integer(0, 99), defaults.startDepth),
    lineNumbers: flag(defaults.lineNumbers),
    minimap: flag(defaults.minimap),
    wrapStrings: flag(defaults.wrapStrings),
    previews: flag(defaults.previews),
    output: z._default(outputSchema, defaults.output),
  });
}

/** Made on first use, as that takes milliseconds and a tab with no stored settings needs none. */
let schema: z.ZodMiniType<Settings> | undefined;
const settingsSchema = (): z.ZodMiniType<Settings> => (schema ??= makeSchema());

export type SettingsProblem = 'corrupt' | 'newer' | 'too-many-sites' | 'too-many-exceptions';

/** With a problem in what is stored, `settings` are the defaults. */
export interface SettingsResult {
  settings: Settings;
  problem?: SettingsProblem;
}

export function parseSettings(stored: unknown): SettingsResult {
  if (stored === undefined) return { settings: defaultSettings() };
  const parsed = settingsSchema().safeParse(stored);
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
  if (next.enabledSites.length > MAX_EXCEPTIONS)
    return { ...current, problem: 'too-many-exceptions' };
  return { settings: settingsSchema().parse(next) };
}

/** The path of the first field that the schema refuses, such as `output.indent`. */
export function firstInvalidField(stored: unknown): string | undefined {
  return settingsSchema().safeParse(stored).error?.issues[0]?.path.join('.');
}

export function isFormatted(settings: Settings, url: string): boolean {
  const site = siteOf(url);
  return settings.enabled && (site === undefined || isSiteOn(settings, site));
}

export function isSiteOn(settings: Settings, site: string): boolean {
  return settings.enabledSites.includes(site) || !patternFor(settings, site);
}

/** The entry of the site list that matches a site, whether or not the site is an exception. */
export function patternFor(settings: Settings, site: string): string | undefined {
  return patternsCovering(site).find((pattern) => settings.disabledSites.includes(pattern));
}

/** Switches one site and no other: under a wildcard, it becomes an exception or ceases to be one. */
export function withSite(settings: Settings, site: string, enabled: boolean): Settings {
  const next = {
    ...settings,
    disabledSites: settings.disabledSites.filter((other) => other !== site),
    enabledSites: settings.enabledSites.filter((other) => other !== site),
  };
  const covered = patternFor(next, site) !== undefined;
  if (enabled && covered) next.enabledSites.push(site);
  if (!enabled && !covered) next.disabledSites.push(site);
  return next;
}

/** At the limit, the site that was remembered first is forgotten. */
export function withHtmlSite(settings: Settings, site: string, remembered: boolean): Settings {
  const others = settings.htmlSites.filter((other) => other !== site);
  return { ...settings, htmlSites: remembered ? [...others, site].slice(-MAX_HTML_SITES) : others };
}

export function withPattern(settings: Settings, pattern: string): Settings {
  const rest = withoutEntry(settings, pattern);
  const enabledSites = settings.enabledSites.filter((site) => site !== pattern);
  return { ...rest, enabledSites, disabledSites: [...rest.disabledSites, pattern] };
}

/** Removes a pattern or an exception, and the exceptions that no pattern covers any longer. */
export function withoutEntry(settings: Settings, entry: string): Settings {
  const disabledSites = settings.disabledSites.filter((other) => other !== entry);
  const next = { ...settings, disabledSites };
  const enabledSites = next.enabledSites.filter((site) => site !== entry && patternFor(next, site));
  return { ...next, enabledSites };
}
