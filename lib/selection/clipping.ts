/** The items of the right-click menu. These are also their ids, after `format-`. */
export const MENU_ITEMS = ['selection', 'page'] as const;
export type MenuItem = (typeof MENU_ITEMS)[number];

/** Where the text came from. */
export type Source = 'selection' | 'block' | 'page';

/** In UTF-16 code units. The text crosses processes in one message, which holds 64 MiB. */
export const TEXT_LIMIT = 16_000_000;

export type Refusal = 'password' | 'too-long' | 'formatted';

/** What was read in the clicked frame. */
export interface Clipping {
  source: Source;
  text: string;
  refusal?: Refusal;
  /** Chrome parsed the text as HTML, and what the server sent is out of reach. */
  altered?: boolean;
}
