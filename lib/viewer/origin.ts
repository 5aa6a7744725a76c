import type { Hints } from '../decode/format';
import type { Exchange, MaskedHeader } from '../http/exchange';

/** Something that the viewer's owner has to say about the body, already in the user's words. */
export interface Notice {
  id: string;
  /** An `error` is announced as an alert, the others as a status. */
  level: 'info' | 'warning' | 'error';
  text: string;
  action?: { label: string; run: () => void };
}

/** The HTTP response that a body came in. */
export interface ResponseSummary {
  status: number;
  statusText: string;
  headers: readonly MaskedHeader[];
  /** Milliseconds from the request to the last byte. Absent until that has come. */
  time?: number;
}

/** What a viewer's owner knows of where a document came from. */
export interface Origin {
  /** Offered when saving. */
  fileName: string;
  /** What may announce the body's format. The file name is the real one, with no `.json` added. */
  hints?: Hints;
  /** What relative links resolve against. Without it they are not links. */
  baseUrl?: string;
  /** The size that the body will reach, where it is known. */
  expectedSize?: number;
  /** How the page's own response came. With it, there is a Headers tab. */
  exchange?: Promise<Exchange | undefined>;
  /** Opens the request in the workbench's editor, where the owner knows all of it. */
  resend?: () => void;
  response?: ResponseSummary;
  notices?: readonly Notice[];
}
