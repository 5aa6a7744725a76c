import { DEFAULT_OUTPUT, type OutputOptions } from '../document/output-options';

/** The settings that shape a viewer. They are here, without zod, so that first rows need not load it. */
export interface Preferences {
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
  startDepth: 0,
  lineNumbers: false,
  minimap: true,
  wrapStrings: true,
  previews: true,
  output: DEFAULT_OUTPUT,
};
