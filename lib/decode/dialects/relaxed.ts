import { DecodeError, type Finding } from '../finding';
import type { Conversion, Converter } from '../format';
import { JsonWriter } from '../json-writer';
import type { Range } from './ascii';
import { Cursor } from './cursor';
import { Rewrite, type Departure, type Dialect } from './rewrite';
import { scanWhole } from './scan';

/** JSON5 has these, but with no other sign of it they are far more often damage. */
const LIKELY_DAMAGE = new Set<Departure>(['space', 'control-character', 'escape']);

export const jsonc = converterOf('jsonc');
export const jsonWithNan = converterOf('json-nan');
export const json5 = converterOf('json5');

export function readDialect(
  dialect: Dialect,
  bytes: Uint8Array,
  range: Range,
): { conversion: Conversion; rewrite: Rewrite } {
  const output = new JsonWriter();
  const rewrite = new Rewrite(dialect, bytes, range.start, output);
  const cursor = new Cursor(bytes, range, rewrite);
  if (!scanWhole(cursor)) throw faultAt(cursor);
  return { conversion: { json: output.take(), findings: inTextOrder(rewrite.notes) }, rewrite };
}

export function faultAt({ at, end }: Cursor): DecodeError {
  return new DecodeError(at < end ? 'dialect-unexpected' : 'dialect-ends-early', at);
}

export function inTextOrder(findings: Finding[]): Finding[] {
  return findings.sort((one, other) => one.start - other.start);
}

function converterOf(dialect: Dialect): Converter {
  return {
    convert(bytes, { format, guessed }) {
      const { conversion, rewrite } = readDialect(dialect, bytes, { start: 0, end: bytes.length });
      // Unless it was chosen, a dialect gives way to a narrower one that fits.
      const givesWay = format === undefined && rewrite.narrowest !== dialect;
      if (givesWay || (guessed && isLikelyDamage(rewrite.seen))) {
        throw new DecodeError('dialect-absent', 0);
      }
      return conversion;
    },
  };
}

/** Read as JSON5, `"C:\Users"` would lose its backslash. */
function isLikelyDamage(seen: Set<Departure>): boolean {
  return seen.has('needless-escape') || [...seen].every((each) => LIKELY_DAMAGE.has(each));
}
