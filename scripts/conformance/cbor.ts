import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { cbor } from '../../lib/decode/binary/cbor';
import { convertHex, tokensOf } from './binary-json';
import type { Case, Suite } from './suite';

interface Vector {
  hex: string;
  diagnostic?: string;
}

/** The documented JSON form of each shape of diagnostic notation in the vectors. */
function formOf(diagnostic: string): string {
  const [, name, inner] = /^(simple|\d+)\((.*)\)$/.exec(diagnostic) ?? [];
  if (name === 'simple') return `{"$simple":${inner}}`;
  if (inner) return `{"$tag":${name},"value":${formOf(inner)}}`;
  if (diagnostic === 'undefined') return '{"$undefined":true}';
  if (/^(-?Infinity|NaN)$/.test(diagnostic)) return `{"$float":"${diagnostic}"}`;
  if (/^(\(_ )?h'/.test(diagnostic)) {
    const bytes = Buffer.from(diagnostic.replace(/[^0-9a-f]/g, ''), 'hex');
    return `{"$bytes":"${bytes.toString('base64')}"}`;
  }
  return diagnostic.startsWith('{') ? diagnostic.replace(/(\d+):/g, '"$$key:$1":') : diagnostic;
}

/** Appendix A of RFC 7049. `decoded` is cut from the file's text, to keep its digits. */
export const cborVectors: Suite = {
  folder: 'cbor',
  *cases(folder): Generator<Case> {
    const text = readFileSync(join(folder, 'appendix_a.json'), 'utf8');
    const entries = text.split(/\{\s*"cbor":/).slice(1);
    for (const [at, { hex, diagnostic }] of (JSON.parse(text) as Vector[]).entries()) {
      const decoded = /"decoded":(.*)\}\s*[,\]]\s*$/s.exec(entries[at]!)?.[1];
      const expected = decoded ?? formOf(diagnostic!);
      yield {
        name: hex,
        group: decoded ? 'decoded exactly' : 'in their JSON form',
        passes: () => tokensOf(convertHex(cbor, hex)) === tokensOf(expected),
      };
    }
  },
};
