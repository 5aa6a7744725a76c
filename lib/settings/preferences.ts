import { DEFAULT_OUTPUT, type OutputOptions } from '../document/output-options';

export const PALETTE_COLORS = [
  'background',
  'surface',
  'raised',
  'hover',
  'selected',
  'border',
  'guide',
  'thumb',
  'text',
  'muted',
  'accent',
  'on-accent',
  'text-selection',
  'error',
  'error-surface',
  'warning',
  'warning-surface',
  'json-key',
  'json-string',
  'json-number',
  'json-keyword',
  'json-punctuation',
] as const;

/** Colours as `#rrggbb`, named as the custom properties of Theme.svelte. */
export type Palette = Record<(typeof PALETTE_COLORS)[number], string>;

/** A Shiki theme, reduced to a palette when it was chosen, so that no viewer loads Shiki. */
export interface ChosenTheme {
  name: string;
  palette: Palette;
}

export interface Appearance {
  scheme: 'system' | 'light' | 'dark';
  /** Null for the built-in colours. */
  lightTheme: ChosenTheme | null;
  darkTheme: ChosenTheme | null;
  /** Installed families, separated by commas; empty for the system's. */
  font: string;
  fontSize: number;
  customCss: string;
}

const DEFAULT_APPEARANCE: Appearance = {
  scheme: 'system',
  lightTheme: null,
  darkTheme: null,
  font: '',
  fontSize: 13,
  customCss: '',
};

export { SETTINGS_KEY } from './peek';

/** The settings that shape a viewer. */
export interface Preferences extends Appearance {
  /** How many levels a document opens with; 0 for all. */
  startDepth: number;
  lineNumbers: boolean;
  minimap: boolean;
  /** Whether long strings wrap, or keep to one line. */
  wrapStrings: boolean;
  previews: boolean;
  output: OutputOptions;
}

export const DEFAULT_PREFERENCES: Preferences = {
  ...DEFAULT_APPEARANCE,
  startDepth: 0,
  lineNumbers: false,
  minimap: true,
  wrapStrings: true,
  previews: true,
  output: DEFAULT_OUTPUT,
};
