import { decodeString } from '../document/path';
import type { Summary, ValueKind } from '../document/row';
import { identifyingRank } from '../document/summary';
import { readableString, spellOut } from './readable';

/** A stretch of a summary's line: plain text, then an identifying value, which the last one lacks. */
export interface Stretch {
  lead: string;
  value?: string;
  kind?: ValueKind;
}

/** The columns that a string gets at first: at the least, as a rule, and if it identifies its object. */
const STRING_COLUMNS = { least: 8, usual: 18, identifying: 40 };
/** A member that needs more than this does not keep those after it off the line. */
const OVERSIZED = 48;
/** So many identifying values are tinted. Each stretch of a line adds to the cost of scrolling. */
const MOST_STANDING_OUT = 2;
const SEPARATOR = ', ';
const MORE = '…';
const FOLDED_COLUMNS = '{…}'.length;

const PLAIN = /^[ -[\]-~]*$/;
const BARE_KEY = /^[\p{L}$_@][\p{L}\p{M}\p{N}$_@.-]*$/u;
const WIDE =
  /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\p{Emoji_Presentation}\u3000-\u30ff\uff01-\uff60]/u;
const NO_WIDTH = /[\p{Mn}\p{Cf}]/u;
/** What a cut must not split: an escape, or a character with its marks. */
const UNIT = /\\u[\da-f]{4}|\\.|.[\p{M}\p{Emoji_Modifier}]*(?:\u200d.\p{M}*)*/gsu;

/** About how many columns of a monospaced font a text takes. */
export function columnsOf(text: string): number {
  if (/^[ -~…]*$/.test(text)) return text.length;
  let columns = 0;
  for (const character of text) {
    if (!NO_WIDTH.test(character)) columns += WIDE.test(character) ? 2 : 1;
  }
  return columns;
}

/**
 * What goes between a folded container's brackets, in at most `room` columns; nothing if no member
 * fits. Members keep their order. Strings are shortened, but a number is whole or absent.
 */
export function summaryLine(summary: Summary, room: number): Stretch[] {
  const members = new Value(summary).choose(room + 2);
  if (members.length === 0) return [];
  const line: Stretch[] = [{ lead: '' }];
  writeMembers(line, summary, members);
  return line;
}

/** A member that is on the line, and the columns that its value may take. */
interface Chosen {
  value: Value;
  columns: number;
}

/** A summary with the text that it is shown as, and its widths. */
class Value {
  readonly summary: Summary;
  /** The key and its colon. */
  readonly label: string;
  /** A scalar's text. A string's has no quotes. */
  readonly text: string;
  readonly members: Value[];
  /** The columns that all that is known of it takes. */
  readonly whole: number;

  constructor(summary: Summary) {
    const { kind, key, text = '', cut = false, members = [] } = summary;
    this.summary = summary;
    this.label = key === undefined ? '' : labelOf(key);
    this.text = kind === 'string' ? contentsOf(text, cut) : text;
    this.members = members.map((member) => new Value(member));
    if (kind === 'string') this.whole = columnsOf(this.text) + 2 + Number(cut);
    else if (summary.text !== undefined) this.whole = cut ? Infinity : text.length;
    else
      this.whole = this.#columnsWith(
        this.members.map((value) => ({ value, columns: value.whole })),
      );
  }

  /** The members to show in `room` columns, brackets included. */
  choose(room: number): Chosen[] {
    const all = this.members.map((value) => ({ value, columns: value.whole }));
    if (this.whole <= room) return all;

    const chosen: Chosen[] = [];
    let free = room - this.#frameColumns - MORE.length;
    const add = (member: Chosen, most: number): boolean => {
      // The last of the members takes the place of the ellipsis.
      const completes = chosen.length + 1 === all.length && !this.summary.cut;
      const spared = completes ? SEPARATOR.length + MORE.length : 0;
      const available = free + spared - columnsOf(member.value.label) - SEPARATOR.length;
      member.columns = member.value.shortened(Math.min(most, available));
      if (member.columns > available) return false;
      free = available - member.columns;
      chosen.push(member);
      return true;
    };
    const widen = (member: Chosen, most: number): void => {
      const columns = member.value.columnsIn(Math.min(most, member.columns + free));
      if (columns <= member.columns) return;
      free -= columns - member.columns;
      member.columns = columns;
    };

    if (this.summary.kind === 'array') {
      for (const item of all) {
        if (!add(item, STRING_COLUMNS.identifying)) break;
        if (item.value.members.length === 0) continue;
        widen(item, Infinity);
        if (item.columns < item.value.whole) return chosen;
      }
      for (const item of chosen) widen(item, Infinity);
      return chosen;
    }

    const rank = ({ value }: Chosen): number => identifyingRank(value.summary);
    const identifying = all.filter((it) => rank(it) >= 0).sort((a, b) => rank(a) - rank(b));
    for (const member of identifying) add(member, STRING_COLUMNS.least);
    for (const member of chosen) widen(member, STRING_COLUMNS.identifying);
    for (const member of all.filter((it) => rank(it) < 0)) {
      if (add(member, STRING_COLUMNS.usual)) continue;
      if (member.value.label.length + member.columns <= OVERSIZED) break;
    }
    // What can be made whole comes first, and the rest goes to the earliest member that can use it.
    const lack = ({ value, columns }: Chosen): number => value.whole - columns;
    for (const member of chosen.toSorted((a, b) => lack(a) - lack(b))) {
      if (lack(member) <= free) widen(member, Infinity);
    }
    for (const member of chosen) widen(member, Infinity);
    return all.filter((member) => chosen.includes(member));
  }

  /** The columns of its short form: a string cut to about `most`, or a container folded. */
  shortened(most: number): number {
    const { kind, text } = this.summary;
    if (kind === 'string') return Math.min(this.whole, Math.max(most, STRING_COLUMNS.least));
    return text === undefined ? Math.min(this.whole, FOLDED_COLUMNS) : this.whole;
  }

  /** The columns that it fills of `room`. */
  columnsIn(room: number): number {
    if (this.whole <= room || this.summary.kind === 'string') return Math.min(this.whole, room);
    const members = this.choose(room);
    // More brackets would say no more than one pair does.
    const tells = members.some((it) => it.value.summary.text || it.columns > FOLDED_COLUMNS);
    return this.#columnsWith(tells ? members : []);
  }

  get #frameColumns(): number {
    return this.summary.kind === 'object' ? '{  }'.length : '[]'.length;
  }

  #columnsWith(members: Chosen[]): number {
    const omits = this.summary.cut || members.length < this.members.length;
    if (members.length === 0) return omits ? FOLDED_COLUMNS : '{}'.length;
    let total = this.#frameColumns + (omits ? MORE.length : -SEPARATOR.length);
    for (const { value, columns } of members) {
      total += columnsOf(value.label) + columns + SEPARATOR.length;
    }
    return total;
  }
}

function writeMembers(line: Stretch[], summary: Summary, members: Chosen[]): void {
  const write = (text: string): void => void (line.at(-1)!.lead += text);
  const omits = summary.cut || members.length < (summary.members?.length ?? 0);
  if (members.length === 0) return write(omits ? MORE : '');
  const padding = summary.kind === 'object' ? ' ' : '';
  for (const [position, { value, columns }] of members.entries()) {
    const { kind, text } = value.summary;
    write((position === 0 ? padding : SEPARATOR) + isolateKey(value.label));
    if (text === undefined) {
      write(kind === 'object' ? '{' : '[');
      writeMembers(line, value.summary, value.choose(columns));
      write(kind === 'object' ? '}' : ']');
    } else {
      const scalar = kind === 'string' ? quote(value, columns) : text;
      const standsOut = line.length <= MOST_STANDING_OUT && identifyingRank(value.summary) >= 0;
      if (standsOut) {
        Object.assign(line.at(-1)!, { kind, value: scalar });
        line.push({ lead: '' });
      } else write(scalar);
    }
  }
  write((omits ? SEPARATOR + MORE : '') + padding);
}

function quote({ text, whole, summary }: Value, columns: number): string {
  if (whole <= columns) return `"${isolate(text + (summary.cut ? MORE : ''))}"`;
  let free = columns - '"…"'.length;
  let end = 0;
  if (PLAIN.test(text)) end = free;
  else {
    for (const [unit] of text.matchAll(UNIT)) {
      if ((free -= columnsOf(unit)) < 0) break;
      end += unit.length;
    }
  }
  return `"${isolate(text.slice(0, end) + MORE)}"`;
}

/** A string token as a row shows it, without its quotes. */
function contentsOf(text: string, cut: boolean): string {
  if (PLAIN.test(text)) return text.slice(1, cut ? undefined : -1);
  return spellOut(readableString(decodeString({ text, cut })));
}

function labelOf(key: string): string {
  const name = contentsOf(key, false);
  return BARE_KEY.test(name) ? `${name}: ` : `"${name}": `;
}

function isolateKey(label: string): string {
  return label && `${isolate(label.slice(0, -2))}: `;
}

/** Keeps right-to-left text from reordering the members around it. */
function isolate(text: string): string {
  return /[\u0590-\u08ff\ufb1d-\ufefc]/.test(text) ? `\u2068${text}\u2069` : text;
}
