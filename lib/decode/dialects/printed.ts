import { LINE_FEED } from '../../document/bytes';
import { DecodeError } from '../finding';
import type { Conversion, Converter } from '../format';
import { JsonWriter } from '../json-writer';
import { matchAt, peekText, trimmed } from './ascii';
import { Cursor } from './cursor';
import { faultAt, inTextOrder } from './relaxed';
import { Rewrite, type Departure, type Dialect } from './rewrite';
import { scanValue } from './scan';
import { skipSpace } from './scan-space';
import { SHELL_CALL } from './signs';

/** Broken JSON seldom has these. It does have stray escapes, commas, comments and `...`. */
const PYTHON_SIGNS: Departure[] = [
  'single-quotes',
  'python-word',
  'python-string',
  'repr',
  'tuple',
];
/** A collection, a string, a constant, an object, or a class or module called with plain arguments. */
const PYTHON_START =
  /^(?:[[{(#<]|\w{0,2}['"]|(?:True|False|None)\b|(?:(?:frozen)?set|OrderedDict|defaultdict|Counter|deque|dict_\w+|array)\(|(?:datetime\.\w+|[A-Z]\w+)\([^[{]*$)/;
/** An angle bracket that starts no object's text, such as `<User 7>`, `<User: Ann>` or `<… at 0x1>`. */
const TAG = /^<(?![A-Za-z_][\w.]*(?:: | [\d[{('<]| [^<>\n]* at 0x))/;
const DOUBLE_QUOTED = /"(?:[^"\\]|\\.)*"?/g;
const HEAD_LENGTH = 4096;

/** What Python's `print`, `repr` and `pprint` write. */
export const python: Converter = {
  convert(bytes, { guessed }) {
    const head = peekText(bytes, trimmed(bytes).start, HEAD_LENGTH);
    if (guessed && !PYTHON_START.test(head)) throw new DecodeError('dialect-absent', 0);
    const { conversion, seen } = readPrinted('python', bytes);
    if (guessed && !isLikelyPython(seen, head)) throw new DecodeError('dialect-absent', 0);
    return conversion;
  },
};

/** JSON5 with calls and regular expressions, as a MongoDB shell prints its documents. */
export const javascript: Converter = {
  convert(bytes, { guessed }) {
    const { conversion, seen } = readPrinted('javascript', bytes);
    // Read as JavaScript, `"C:\Users"` would lose its backslash.
    if (guessed && (!seen.has('call') || seen.has('needless-escape'))) {
      throw new DecodeError('dialect-absent', 0);
    }
    return conversion;
  },
};

function isLikelyPython(seen: Set<Departure>, head: string): boolean {
  // Between two strings in double quotes, a comma has more likely been lost.
  if (seen.has('joined-strings')) return head.includes("'");
  if (PYTHON_SIGNS.some((sign) => seen.has(sign))) return true;
  if (seen.has('call')) return !SHELL_CALL.test(head);
  // `{"a", "b"}` is JSON that has lost its values: Python has double quotes only around a `'`.
  if (head.match(DOUBLE_QUOTED)?.some((string) => !string.includes("'"))) return false;
  return (
    seen.has('set') || seen.has('escape') || seen.has('python-key') || /\b(?:nan|inf)\b/.test(head)
  );
}

/** A program prints one value, or several that each start a line. Those become records. */
function readPrinted(
  dialect: Dialect,
  bytes: Uint8Array,
): { conversion: Conversion; seen: Set<Departure> } {
  const output = new JsonWriter();
  const rewrite = new Rewrite(dialect, bytes, 0, output);
  const cursor = new Cursor(bytes, { start: 0, end: bytes.length }, rewrite);
  skipSpace(cursor);
  for (;;) {
    const isTag = matchAt(TAG, bytes, cursor.at, cursor.end, 200) !== undefined;
    if (isTag || !scanValue(cursor)) throw faultAt(cursor);
    const end = cursor.at;
    skipSpace(cursor);
    rewrite.copyUpTo(cursor.at);
    if (cursor.at === cursor.end) break;
    if (!bytes.subarray(end, cursor.at).includes(LINE_FEED)) throw faultAt(cursor);
    output.ascii('\n');
  }
  const conversion = { json: output.take(), findings: inTextOrder(rewrite.notes) };
  return { conversion, seen: rewrite.seen };
}
