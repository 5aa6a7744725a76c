import { trimmed } from '../../decode/dialects/ascii';
import { isStrictValue } from '../../decode/dialects/scan';
import { MAX_DEPTH } from '../../document/problem';

/** What a message adds to its record. Each value is JSON text, so that digits stay as sent. */
export type Members = Record<string, string | undefined>;

const encoder = new TextEncoder();

/** The text on one line, if it is one strict JSON value that a record has room for. */
export function asJson(text: string): string | undefined {
  if (!text.isWellFormed()) return undefined;
  const bytes = encoder.encode(text);
  if (!isStrictValue(bytes, trimmed(bytes), MAX_DEPTH - 1)) return undefined;
  // In strict JSON a line break is only ever between tokens.
  return text.replace(/[\r\n]/g, '').trim();
}

export function asString(text: string | undefined): string | undefined {
  return text === undefined ? undefined : JSON.stringify(text);
}

export function objectOf(members: Members): string {
  const present = Object.entries(members).filter(([, json]) => json !== undefined);
  return `{${present.map(([name, json]) => `"${name}":${json}`).join(',')}}`;
}
