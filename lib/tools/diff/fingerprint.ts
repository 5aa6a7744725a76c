import { canonicalNumber, survivesAsDouble } from '../value/numbers';
import { SpelledNumber, type Value } from '../value/value';
import { descend, type Watch } from './ignore';
import { isContainer, type Container } from './members';

/** A container of fewer nodes is hashed again rather than remembered. */
const WORTH_REMEMBERING = 24;
const WORD = 2 ** 32;
const bits = new DataView(new ArrayBuffer(8));

interface Frame {
  container: Container;
  entries: Iterator<[string | number, Value]>;
  watch: Watch;
  step: string | number;
  hash: number;
  nodes: number;
}

/**
 * 52-bit hashes that agree for equal values, leaving out what is ignored. They only decide which
 * items face each other: a collision can make a diff longer, but cannot hide a difference.
 */
export class Fingerprints {
  readonly #known = new Map<Container, number>();

  of(root: Value, watch: Watch): number {
    if (!isContainer(root)) return hashScalar(root);
    const known = this.#known.get(root);
    if (known !== undefined) return known;
    const open = [frameOf(root, watch, 0)];
    for (;;) {
      const frame = open.at(-1)!;
      const next = frame.entries.next();
      if (next.done) {
        open.pop();
        if (frame.nodes >= WORTH_REMEMBERING) this.#known.set(frame.container, frame.hash);
        const parent = open.at(-1);
        if (!parent) return frame.hash;
        include(parent, frame.step, frame.hash, frame.nodes);
        continue;
      }
      const [step, value] = next.value;
      const below = descend(frame.watch, step);
      if (!below) continue;
      if (isContainer(value)) open.push(frameOf(value, below, step));
      else include(frame, step, hashScalar(value), 1);
    }
  }
}

function frameOf(container: Container, watch: Watch, step: string | number): Frame {
  const hash = Array.isArray(container) ? 11 : 12;
  return { container, entries: container.entries(), watch, step, hash, nodes: 1 };
}

/** Members are summed, so that their order does not count. */
function include(frame: Frame, step: string | number, hash: number, nodes: number): void {
  frame.nodes += nodes;
  if (typeof step === 'number') frame.hash = mix(frame.hash, hash);
  else frame.hash = (frame.hash + mix(hashText(step), hash)) % 2 ** 52;
}

function hashScalar(value: Exclude<Value, Container>): number {
  if (typeof value === 'string') return hashText(value);
  if (typeof value === 'number') return hashDouble(value);
  if (!(value instanceof SpelledNumber)) return value === null ? 1 : value ? 2 : 3;
  return survivesAsDouble(value)
    ? hashDouble(Number(value.text))
    : mix(4, hashText(canonicalNumber(value)));
}

function hashDouble(number: number): number {
  bits.setFloat64(0, number === 0 ? 0 : number);
  return mix(bits.getUint32(0) + 5, bits.getUint32(4));
}

export function hashText(text: string): number {
  let [low, high] = [0x811c9dc5, text.length];
  for (let at = 0; at < text.length; at++) {
    const unit = text.charCodeAt(at);
    low = Math.imul(low ^ unit, 0x01000193);
    high = Math.imul(high ^ unit, 0x5bd1e995) ^ (high >>> 15);
  }
  return mix(low >>> 0, high >>> 0);
}

export function mix(first: number, second: number): number {
  const low = scramble(scramble(first ^ 0x9e3779b9) + (second | 0) + Math.imul(first / WORD, 31));
  const high = scramble(scramble((second / WORD) ^ low) + (first | 0));
  return (high >>> 12) * WORD + (low >>> 0);
}

function scramble(word: number): number {
  const once = Math.imul(word ^ (word >>> 16), 0x85ebca6b);
  const twice = Math.imul(once ^ (once >>> 13), 0xc2b2ae35);
  return twice ^ (twice >>> 16);
}
