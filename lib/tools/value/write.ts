import { SpelledNumber, type Value } from './value';

const PART_LENGTH = 1 << 18;

interface Frame {
  entries: Iterator<[key: string | number, value: Value]>;
  closer: string;
  separator: string;
}

/** Minified JSON, in parts, without recursion. */
export function* writeParts(root: Value): Generator<string> {
  const open: Frame[] = [];
  let text = begin(root, open);
  for (let frame = open.at(-1); frame; frame = open.at(-1)) {
    const next = frame.entries.next();
    if (next.done) {
      text += open.pop()!.closer;
      continue;
    }
    const [key, value] = next.value;
    text += frame.separator + (typeof key === 'string' ? `${JSON.stringify(key)}:` : '');
    text += begin(value, open);
    frame.separator = ',';
    if (text.length < PART_LENGTH) continue;
    yield text;
    text = '';
  }
  yield text;
}

export function writeValue(value: Value): string {
  return [...writeParts(value)].join('');
}

/** A scalar's text, or a container's opening bracket. */
function begin(value: Value, open: Frame[]): string {
  if (value instanceof SpelledNumber) return value.text;
  if (value === null || typeof value !== 'object') return JSON.stringify(value);
  const isArray = Array.isArray(value);
  open.push({ entries: value.entries(), closer: isArray ? ']' : '}', separator: '' });
  return isArray ? '[' : '{';
}
