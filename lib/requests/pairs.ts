// A query and a form are kept as the text that is sent. Their tables are views of that text, and
// an edit rewrites one pair, so every other keeps its spelling.
import type { NameValue } from '../http/exchange';
import { aroundVariables, type Variables } from './variables';

export interface UrlPieces {
  base: string;
  /** Absent when there is no question mark. */
  query?: string;
  /** With its `#`. */
  fragment: string;
}

export function splitUrl(url: string): UrlPieces {
  const [, base = '', query, fragment = ''] = /^([^?#]*)(?:\?([^#]*))?(.*)$/s.exec(url)!;
  return { base, query, fragment };
}

export function withQuery(url: string, query: string): string {
  const { base, fragment } = splitUrl(url);
  return base + (query && `?${query}`) + fragment;
}

export function pairsOf(encoded: string): NameValue[] {
  return piecesOf(encoded).map((piece) => {
    const [name, value = ''] = halvesOf(piece);
    return { name: decode(name), value: decode(value) };
  });
}

/** Changes the pair at `index`, or adds one past the last. With no pair, removes it. */
export function withPair(encoded: string, index: number, pair?: NameValue): string {
  const pieces = piecesOf(encoded);
  if (!pair) return pieces.toSpliced(index, 1).join('&');
  const [name, value = ''] = halvesOf(pieces[index] ?? '');
  const respelled = (old: string, text: string): string =>
    decode(old) === text ? old : encodeAroundVariables(text);
  pieces[index] = `${respelled(name, pair.name)}=${respelled(value, pair.value)}`;
  return pieces.join('&');
}

export function encodePairs(pairs: NameValue[]): string {
  const encode = encodeAroundVariables;
  return pairs.map(({ name, value }) => `${encode(name)}=${encode(value)}`).join('&');
}

/** Changes each value as it is spelled. `change` is also given the pair's decoded name. */
export function mapValues(
  encoded: string,
  change: (value: string, name: string) => string,
): string {
  const pieces = piecesOf(encoded).map((piece) => {
    const [name, value] = halvesOf(piece);
    return value === undefined ? name : `${name}=${change(value, decode(name))}`;
  });
  return pieces.join('&');
}

/** A variable in a value stays one value, whatever it holds. One that stands alone may be pairs. */
export function fillPairs(encoded: string, variables: Variables): string {
  return variables.fill(mapValues(encoded, (value) => variables.fill(value, encodeText)));
}

export function encodeText(text: string): string {
  return encodeURIComponent(text.toWellFormed());
}

export function decodePercents(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

function encodeAroundVariables(text: string): string {
  return aroundVariables(text, encodeText);
}

function decode(text: string): string {
  return decodePercents(text.replaceAll('+', ' '));
}

function piecesOf(encoded: string): string[] {
  return encoded === '' ? [] : encoded.split('&');
}

/** What stands before the first `separator`, and after it if there is one. */
export function halvesOf(text: string, separator = '='): [string, string?] {
  const at = text.indexOf(separator);
  return at < 0 ? [text] : [text.slice(0, at), text.slice(at + separator.length)];
}
