import type { Slice } from '../find-json';

// What the text around a JSON value says about the whole.

/** In bytes. Text with JSON in it is searched as one string. */
export const MAX_MIXED_TEXT = 256 * 1024 * 1024;
/** How far from a value its neighbouring characters are looked at. */
const NEAR = 200;

/** Whether the text between two values is what is left of a document or a script around them. */
export function isDebris(gap: string): boolean {
  const continues = /^[ \t]*[);]|^[\s,]*[}\]]|^\s*,\s*(?:$|["'])/.test(gap.slice(0, NEAR));
  return continues || /(?:["']\s*:|[[{(]|[\w$] = )\s*$/.test(gap.slice(-NEAR));
}

/** A fence is taken off by Repair, and Markdown is no log. */
export function hasFence(text: string): boolean {
  return /^ {0,3}```/m.test(text);
}

/** Classic Mac OS ends its lines with a carriage return alone. The text keeps its length. */
export function withLineFeeds(text: string): string {
  return text.includes('\n') ? text : text.replaceAll('\r', '\n');
}

export function standsAlone(text: string, { start, end }: Slice): boolean {
  const endsLine = /^[ \t\r]*(?:\n|$)/.test(text.slice(end, end + NEAR));
  return endsLine && (start === 0 || text[start - 1] === '\n');
}

/** A time of day, or a level such as `INFO`, near the start of a line. */
export function isLogLine(line: string): boolean {
  return /\d\d:\d\d:\d\d|\b(?:TRACE|DEBUG|INFO|WARN(?:ING)?|ERROR|FATAL)\b/.test(line.slice(0, 80));
}

/** A line that opens with a time or a level, as no line of a broken document does. */
export function opensLogEntry(line: string): boolean {
  const entry =
    /^\[?(?:[\w/ -]{0,20}\d\d:\d\d:\d\d|(?:TRACE|DEBUG|INFO|WARN(?:ING)?|ERROR|FATAL)\b)/;
  return entry.test(line.slice(0, 80));
}

/** How PHP starts a warning, in HTML or in plain text, or a `var_dump`; or a cache's comment. */
export function startsServerMessage(text: string): boolean {
  const message =
    /^\s*(?:<br\b|<b>|<!--|(?:PHP )?(?:Warning|Notice|Deprecated|Fatal error): |(?:array|object|string|int|bool)\([\w\\]+\)[\s#])/;
  return message.test(text.slice(0, NEAR));
}
