/** What a menu item formats. These are also the items' ids, after `format-`. */
export const SOURCES = ['selection', 'block', 'page'] as const;
export type Source = (typeof SOURCES)[number];

/** In UTF-16 code units. The text crosses processes in one message, which holds 64 MiB. */
export const TEXT_LIMIT = 16_000_000;

export type Refusal = 'password' | 'no-block' | 'too-long' | 'formatted';

/** What was read in the clicked frame. */
export interface Clipping {
  source: Source;
  text: string;
  refusal?: Refusal;
  /** Chrome parsed the text as HTML, and what the server sent is out of reach. */
  altered?: boolean;
}
