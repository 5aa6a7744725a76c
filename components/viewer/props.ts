import type { Hints } from '@/lib/decode/format';
import type { DocumentClient } from '@/lib/engine/client';
import type { Exchange } from '@/lib/http/exchange';

/** Something that the viewer's owner has to say about the body, already in the user's words. */
export interface Notice {
  id: string;
  /** An `error` is announced as an alert, the others as a status. */
  level: 'info' | 'warning' | 'error';
  text: string;
  action?: { label: string; run: () => void };
}

/** The viewer fills its parent, which must have a definite height. */
export interface ViewerProps {
  /** May be replaced. Its owner feeds and closes it. */
  client: DocumentClient;
  /** What `client` was made from, if it was. The raw view and Save give it, and the label says so. */
  original?: { body: Blob; label: string };
  /** What may announce the body's format. The file name is the real one, with no `.json` added. */
  hints?: Hints;
  /** Offered when saving. */
  fileName: string;
  /** What root-relative links resolve against. Without it they are not links. */
  baseUrl?: string;
  /** The size that the body will reach, where it is known. */
  expectedSize?: number;
  /** How the page's own response came. With it, there is a Headers tab. */
  exchange?: Promise<Exchange | undefined>;
  notices?: readonly Notice[];
  /** The viewer is the whole page: it takes the focus, and hears shortcuts wherever that is. */
  ownsPage?: boolean;
  /** The view takes the focus when it appears. By default, only where it owns the page. */
  takesFocus?: boolean;
  /** A byte whose row is unfolded, shown and made active. Each new object does so again. */
  reveal?: { offset: number };
  /** Absent to follow the system. */
  scheme?: 'light' | 'dark';
}
