import type { Path } from './path';

/** What a text may mean, likeliest first; or the index of the character where it stops being a path. */
export type ParsedPath = { paths: Path[] } | { faultAt: number };

const NAME = String.raw`[^\s.[\]'"*?|(),]+`;
const QUOTED = String.raw`"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'`;
const STEP = new RegExp(
  String.raw`\??\.(?<name>${NAME})|\.(?<dotted>${QUOTED})|` +
    String.raw`(?:\??\.)?\[\s*(?:(?<position>-?\d+)|(?<quoted>${QUOTED}))\s*\]`,
  'ys',
);
const ROOT = new RegExp(String.raw`^(?:\[\.,\s*inputs\]|\.$|(?<word>${NAME}))?`);
const ESCAPE = /\\(?:u([\da-fA-F]{4})|x([\da-fA-F]{2})|(.))/gs;
const CONTROLS: Record<string, string> = { b: '\b', f: '\f', n: '\n', r: '\r', t: '\t' };
const VARIABLES = ['$', 'json', 'data'];

/** RFC 6901. Undefined for a text that is not a pointer. */
export function readPointer(pointer: string): Path | undefined {
  if (!pointer.startsWith('/') || /~(?![01])/.test(pointer)) return undefined;
  const steps = pointer.slice(1).split('/');
  return steps.map((step) => step.replaceAll('~1', '/').replaceAll('~0', '~'));
}

/** Reads the path to one node, as JavaScript, JSONPath, JSON Pointer, jq or Python. */
export function readPath(text: string): ParsedPath {
  const start = text.trimStart();
  const indent = text.length - start.length;
  const reading = start.startsWith('/') ? readPointers(start) : readAccessors(start.trimEnd());
  return 'faultAt' in reading ? { faultAt: reading.faultAt + indent } : reading;
}

/** Spaces at the end may belong to the last key, or have come along with a paste. */
function readPointers(text: string): ParsedPath {
  const paths = [...new Set([text, text.trimEnd()])].map(readPointer).filter((path) => !!path);
  return paths.length > 0 ? { paths } : { faultAt: text.search(/~(?![01])/) };
}

function readAccessors(text: string): ParsedPath {
  const root = ROOT.exec(text)!;
  const steps: (string | number)[] = [];
  for (let at = root[0].length; at < text.length; at = STEP.lastIndex) {
    STEP.lastIndex = at;
    const found = STEP.exec(text)?.groups;
    if (!found) return { faultAt: at };
    const { name, position, dotted, quoted } = found;
    steps.push(name ?? (position ? Number(position) : unquote((dotted ?? quoted)!)));
  }
  const word = root.groups?.word;
  if (word === undefined) return { paths: [steps] };
  // A first word may name the document or its first key. Python's `data` is never before a dot.
  const asKey = [word, ...steps];
  if (!VARIABLES.includes(word)) return { paths: [asKey] };
  return { paths: text.startsWith('data.') ? [asKey, steps] : [steps, asKey] };
}

function unquote(quoted: string): string {
  return quoted.slice(1, -1).replace(ESCAPE, (_, unit?: string, byte?: string, other = '') => {
    const digits = unit ?? byte;
    return digits ? String.fromCharCode(parseInt(digits, 16)) : (CONTROLS[other] ?? other);
  });
}
