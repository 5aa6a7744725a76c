import type { TagMarkup } from './markup';

interface Piece {
  kind: 'open' | 'close' | 'whole' | 'text';
  text: string;
  name?: string;
}

const VOID = /^(?:area|base|br|col|embed|hr|img|input|link|meta|source|track|wbr)$/;
/** White space in these is content, and `<` in some of them starts no tag. */
const VERBATIM = /^(?:script|style|pre|textarea)$/;
const CLOSED_BY_SIBLING = /^(?:li|p|dt|dd|tr|td|th|option)$/;
const SECTIONS = [
  ['<!--', '-->'],
  ['<![CDATA[', ']]>'],
  ['<?', '?>'],
  ['<!', '>'],
] as const;
const TAG_START = /<(?:[!?]|(\/?)([\p{L}_][^\s/<>]*))/gu;
/** Deeper elements are not indented further, so the output stays in proportion to the input. */
const MAX_STEPS = 32;

/** Puts each element on a line of its own. Only the white space around tags changes. */
export function indentMarkup(source: string, format: TagMarkup): string {
  const pieces = [...piecesOf(source, format)];
  const open: string[] = [];
  const lines: string[] = [];
  for (let at = 0; at < pieces.length; at++) {
    const { kind, name = '', text } = pieces[at]!;
    const endsSibling = format === 'html' && kind === 'open' && CLOSED_BY_SIBLING.test(name);
    if (endsSibling && open.at(-1) === name) open.pop();
    if (kind === 'close') closeElement(open, name);

    const rest = kind === 'open' ? restOfLeaf(pieces, at) : [];
    const line = [text, ...rest.map((piece) => piece.text)].join('').trim();
    if (line) lines.push('  '.repeat(Math.min(open.length, MAX_STEPS)) + line);
    if (kind === 'open' && rest.length === 0) open.push(name);
    at += rest.length;
  }
  return lines.join('\n');
}

/** It closes whatever was left open inside. A closer with no opener nearby closes nothing. */
function closeElement(open: string[], name: string): void {
  const nearby = open.slice(-MAX_STEPS);
  const found = nearby.lastIndexOf(name);
  if (found >= 0) open.length -= nearby.length - found;
}

/** The text and the closer of an element that has no children. */
function restOfLeaf(pieces: Piece[], at: number): Piece[] {
  const end = at + (pieces[at + 1]?.kind === 'text' ? 2 : 1);
  const closes = pieces[end]?.kind === 'close' && pieces[end].name === pieces[at]?.name;
  return closes ? pieces.slice(at + 1, end + 1) : [];
}

function* piecesOf(source: string, format: TagMarkup): Generator<Piece> {
  for (let at = 0; at < source.length;) {
    TAG_START.lastIndex = at;
    const match = TAG_START.exec(source);
    const start = match?.index ?? source.length;
    if (start > at) yield { kind: 'text', text: source.slice(at, start) };
    if (!match) return;

    const html = format === 'html';
    const name = html ? match[2]?.toLowerCase() : match[2];
    const verbatim = html && !match[1] && VERBATIM.test(name ?? '');
    at = name ? endOfTag(source, start) : endOfSection(source, start);
    if (verbatim) at = endOfElement(source, at, name!);
    const text = source.slice(start, at);
    const whole = !name || verbatim || text.endsWith('/>') || (html && VOID.test(name));
    const tag = match[1] ? 'close' : 'open';
    yield { kind: whole ? 'whole' : tag, text, name };
  }
}

function endOfSection(source: string, start: number): number {
  const [opener, closer] = SECTIONS.find(([it]) => source.startsWith(it, start))!;
  return endOf(source, closer, start + opener.length);
}

/** A quoted attribute value may hold `>`. */
function endOfTag(source: string, start: number): number {
  const next = />|=\s{0,80}(["'])/g;
  next.lastIndex = start;
  for (let match = next.exec(source); match; match = next.exec(source)) {
    if (!match[1]) return next.lastIndex;
    next.lastIndex = endOf(source, match[1], next.lastIndex);
  }
  return source.length;
}

function endOfElement(source: string, from: number, name: string): number {
  const closer = new RegExp(`</${name}`, 'gi');
  closer.lastIndex = from;
  return closer.test(source) ? endOf(source, '>', closer.lastIndex) : source.length;
}

function endOf(source: string, closer: string, from: number): number {
  const found = source.indexOf(closer, from);
  return found < 0 ? source.length : found + closer.length;
}
