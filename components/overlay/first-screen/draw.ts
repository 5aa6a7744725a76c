import { indentSteps } from '@/components/viewer/tree/indentation';
import { readableString, spellOut } from '@/lib/viewer/readable';
import type { FirstRow } from './rows';

/** Needs neither decoding nor a search for invisible characters. */
const PLAIN_STRING = /^[ -[\]-~]*$/;

export function element(
  tag: string,
  className: string,
  ...content: (Node | string)[]
): HTMLElement {
  const made = document.createElement(tag);
  made.className = className;
  made.append(...content);
  return made;
}

export function drawRow({ depth, key, value, comma }: FirstRow, width: number): HTMLElement {
  const label = key ? [drawString('key', key), ': '] : [];
  const row = element('div', '', ...label, drawValue(value), comma ? ',' : '');
  row.style.setProperty('--steps', `${indentSteps(depth, width)}`);
  return row;
}

function drawValue(value: string): Node | string {
  if (value.startsWith('"')) return drawString('string', value);
  if (/^[[\]{}]/.test(value)) return value;
  return element('span', /^[tfn]/.test(value) ? 'keyword' : 'number', value);
}

function drawString(kind: string, token: string): HTMLElement {
  if (PLAIN_STRING.test(token)) return element('span', kind, token);
  const shown = spellOut(readableString(JSON.parse(token) as string));
  return element('span', kind, '"', element('bdi', '', shown), '"');
}
