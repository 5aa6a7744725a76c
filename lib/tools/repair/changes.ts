import { shorten, type Excerpt } from '../../decode/diagnose/locate';
import { MAX_LISTED_CHANGES } from './limits';
import type { Span } from './spans';

export interface Change {
  /** In the original, from 1. */
  line: number;
  before: Excerpt;
  after: Excerpt;
  /** How many characters go, where that is more than the excerpt shows. */
  removed?: number;
}

export interface ChangeList {
  changes: Change[];
  total: number;
  /** How many of the changes that are not listed take away letters, digits or backslashes. */
  unlistedLosses: number;
}

/** Changes this close, such as the two quotes of a short string, are one place. */
const NEAR = 16;
const SHOWN = 400;
const CONTENT = /[\p{L}\p{N}\\]/gu;

/** Describes the spans in which two texts differ. If there are too many, those that lose text are listed first. */
export function listChanges(before: string, after: string, spans: Iterable<Span>): ChangeList {
  const losses: Span[] = [];
  const others: Span[] = [];
  let [total, lossCount] = [0, 0];
  for (const span of joinNear(spans, before)) {
    const loses = losesText(
      before.slice(span.from, span.to),
      after.slice(span.newFrom, span.newTo),
    );
    const list = loses ? losses : others;
    if (list.length < MAX_LISTED_CHANGES) list.push(span);
    total++;
    if (loses) lossCount++;
  }
  const listed = [...losses, ...others].slice(0, MAX_LISTED_CHANGES);
  listed.sort((one, other) => one.from - other.from);
  const changes = describe(listed, before, after);
  return { changes, total, unlistedLosses: lossCount - losses.length };
}

function losesText(removed: string, added: string): boolean {
  const contentOf = (text: string): string => text.match(CONTENT)?.join('') ?? '';
  let at = 0;
  const kept = contentOf(added);
  return [...contentOf(removed)].some((it) => (at = kept.indexOf(it, at) + 1) === 0);
}

function* joinNear(spans: Iterable<Span>, before: string): Generator<Span> {
  let open: Span | undefined;
  for (const span of spans) {
    const gap = open ? span.from - open.to : Infinity;
    const isNear = open && gap <= NEAR && open.to - open.from < NEAR * 3;
    if (open && (gap === 0 || (isNear && !before.slice(open.to, span.from).includes('\n')))) {
      open = { ...open, to: span.to, newTo: span.newTo };
    } else {
      if (open) yield open;
      open = span;
    }
  }
  if (open) yield open;
}

function describe(spans: Span[], before: string, after: string): Change[] {
  let line = 1;
  let lineEnd = before.indexOf('\n');
  return spans.map(({ from, to, newFrom, newTo }) => {
    for (; lineEnd >= 0 && lineEnd < from; line++) lineEnd = before.indexOf('\n', lineEnd + 1);
    return {
      line,
      before: excerptOf(before, from, to),
      after: excerptOf(after, newFrom, newTo),
      removed: to - from > SHOWN ? to - from : undefined,
    };
  });
}

function excerptOf(text: string, from: number, to: number): Excerpt {
  const before = text.slice(Math.max(from - SHOWN, 0), from);
  return shorten(
    { before, marked: text.slice(from, to), after: text.slice(to, to + SHOWN) },
    SHOWN,
  );
}
