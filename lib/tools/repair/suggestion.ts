import { diagnose } from '../../decode/diagnose';
import { locate, type LocatedFinding } from '../../decode/diagnose/locate';
import { byteOrderMarkLength } from '../../decode/diagnose/scan';
import { characterStart, COMMA, decodeUtf8, LINE_FEED } from '../../document/bytes';
import { listChanges } from './changes';
import type { Refusal, Repair } from '.';
import { differences } from './spans';

/** A text, cut around the passage that a language model is asked to rewrite. */
export interface Passage {
  before: string;
  text: string;
  after: string;
  problem?: LocatedFinding;
}

/** In bytes. The model must hold the passage twice: as the question, and as its answer. */
const PASSAGE_SIZE = 3000;
/** How far an edge of the passage moves inwards to fall between lines or members. */
const EDGE_REACH = 300;
const FENCED = /^```[a-z\d]*\r?\n([^]*?)\s*```$/i;

/** All of a short text, or what surrounds its first error. Bytes that are not UTF-8 would be lost. */
export function findPassage(bytes: Uint8Array): Passage | Refusal {
  const findings = locate(bytes, diagnose(bytes));
  const obstacle = findings.find(({ code }) => code === 'invalid-utf8');
  if (obstacle) return { obstacle };
  const problem = findings.find(({ severity }) => severity === 'error') ?? findings[0];
  const first = byteOrderMarkLength(bytes);
  const centred = (problem?.start ?? 0) - PASSAGE_SIZE / 2;
  const from = Math.max(first, Math.min(centred, bytes.length - PASSAGE_SIZE));
  const to = from + PASSAGE_SIZE;
  const start = from === first ? first : edgeFrom(bytes, from);
  const end = to >= bytes.length ? bytes.length : edgeFrom(bytes, to - EDGE_REACH);
  return {
    before: decodeUtf8(bytes.subarray(first, start)),
    text: decodeUtf8(bytes.subarray(start, end)),
    after: decodeUtf8(bytes.subarray(end)),
    problem,
  };
}

/** Puts a model's reply in the passage's place. `isValid` has the last word on the result. */
export function checkSuggestion(
  { before, text, after }: Passage,
  reply: string,
  isValid: (json: Uint8Array) => boolean,
): Repair | Refusal {
  const lead = text.slice(0, text.length - text.trimStart().length);
  const trail = text.slice(text.trimEnd().length);
  const answer = FENCED.exec(reply.trim())?.[1] ?? reply;
  const rewritten = (lead + answer.trim() + trail).toWellFormed();
  const json = before + rewritten + after;
  const bytes = new TextEncoder().encode(json);
  if (!isValid(bytes)) {
    return {
      obstacle: locate(bytes, diagnose(bytes)).find(({ severity }) => severity === 'error'),
    };
  }
  const spans = [...differences(text, rewritten)].map(({ from, to, newFrom, newTo }) => ({
    from: before.length + from,
    to: before.length + to,
    newFrom: before.length + newFrom,
    newTo: before.length + newTo,
  }));
  return { json, ...listChanges(before + text + after, json, spans) };
}

function edgeFrom(bytes: Uint8Array, start: number): number {
  const near = bytes.subarray(start, start + EDGE_REACH);
  const found = [LINE_FEED, COMMA].map((byte) => near.indexOf(byte)).find((at) => at >= 0);
  return found === undefined ? characterStart(bytes, start) : start + found + 1;
}
