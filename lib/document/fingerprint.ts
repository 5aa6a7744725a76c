import { slicesOf, type ByteSource, type Work } from './source';

/** 64 bits that tell one body from another by accident, though not against an adversary. */
export function* fingerprintOf(source: ByteSource): Work<string> {
  const lanes = Int32Array.of(1, 2);
  for (const slice of slicesOf(source, 0, source.size)) {
    const words = new Int32Array(Math.ceil(slice.length / 4));
    new Uint8Array(words.buffer).set(slice);
    mix(lanes, words);
    yield;
  }
  return `${source.size}:${lanes.join(':')}`;
}

function mix(lanes: Int32Array, words: Int32Array): void {
  let [first = 0, second = 0] = lanes;
  for (let at = 0; at < words.length; at++) {
    first = Math.imul(first ^ words[at]!, 0x9e3779b1);
    first ^= first >>> 15;
    second = Math.imul(second + first, 0x85ebca6b);
    second ^= second >>> 13;
  }
  lanes.set([first, second]);
}
