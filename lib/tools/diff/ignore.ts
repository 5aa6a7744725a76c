import { readPath, readPointer } from '../../document/read-path';

/** A key or an index; any one step; or any number of steps. */
export type PatternStep = string | { wildcard: 'one' | 'many' };
export type Pattern = PatternStep[];

const ONE: PatternStep = { wildcard: 'one' };
const MANY: PatternStep = { wildcard: 'many' };
const QUOTED = String.raw`"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'`;
const ENTRY = new RegExp(`(?:${QUOTED}|[^,])+`, 'g');
const WILDCARD = new RegExp(String.raw`${QUOTED}|(\.\.\*?|\.?\[\*?\]|(?:^|\.)\*)`, 'g');

/** Reads paths that commas separate, or gives the first that is not a path. */
export function readPatterns(text: string): { patterns: Pattern[] } | { fault: string } {
  const patterns: Pattern[] = [];
  for (const entry of (text.match(ENTRY) ?? []).map((it) => it.trim()).filter(Boolean)) {
    const pattern = entry.startsWith('/') ? fromPointer(entry) : fromAccessors(entry);
    if (!pattern?.length || pattern.at(-1) === MANY) return { fault: entry };
    patterns.push(pattern);
  }
  return { patterns };
}

function fromPointer(text: string): Pattern | undefined {
  return readPointer(text)?.map((step) => (step === '*' ? ONE : step === '**' ? MANY : `${step}`));
}

function fromAccessors(text: string): Pattern | undefined {
  const pattern: Pattern = [];
  let [start, root] = [0, ''];

  function readUpTo(end: number): boolean {
    if (end === start) return true;
    const reading = readPath(
      (text[start] === '[' ? root.slice(0, 1) : root) + text.slice(start, end),
    );
    const steps = 'paths' in reading ? reading.paths[0] : undefined;
    if (!steps || steps.some((step) => typeof step === 'number' && step < 0)) return false;
    pattern.push(...steps.map(String));
    return true;
  }

  for (const { 1: wildcard, index } of text.matchAll(WILDCARD)) {
    if (wildcard === undefined) continue;
    if (!readUpTo(index)) return undefined;
    if (wildcard.startsWith('..')) pattern.push(MANY);
    if (wildcard !== '..') pattern.push(ONE);
    start = index + wildcard.length;
    root = wildcard === '..' ? '$.' : '$';
    if (wildcard !== '..' && /[^.[]/.test(text[start] ?? '')) return undefined;
  }
  return readUpTo(text.length) ? pattern : undefined;
}

interface Link {
  step: PatternStep;
  next?: Link;
}

/** What is left to match of each pattern, at some place in a document. */
export type Watch = readonly Link[];
const NOTHING: Watch = [];

export function watchFor(patterns: Pattern[]): Watch {
  return patterns.map((pattern) =>
    pattern.reduceRight<Link | undefined>((next, step) => ({ step, next }), undefined)!,
  );
}

/** Goes down one step, which an array's item may have two numbers for. Null if that is ignored. */
export function descend(watch: Watch, name: string | number, alias = name): Watch | null {
  if (watch.length === 0) return NOTHING;
  const below: Link[] = [];
  for (const first of watch) {
    let link = first;
    for (; typeof link.step !== 'string' && link.step.wildcard === 'many'; link = link.next!) {
      if (!below.includes(link)) below.push(link);
    }
    const { step, next } = link;
    if (typeof step === 'string' && step !== `${name}` && step !== `${alias}`) continue;
    if (!next) return null;
    if (!below.includes(next)) below.push(next);
  }
  return below;
}
