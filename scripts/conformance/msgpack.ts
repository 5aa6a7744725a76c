import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { msgpack } from '../../lib/decode/binary/msgpack';
import { convertHex, tokensOf } from './binary-json';
import type { Case, Suite } from './suite';

interface Example {
  msgpack: string[];
  bignum?: string;
  binary?: string;
  ext?: [type: number, data: string];
  timestamp?: [seconds: number, nanoseconds: number];
}

function base64Of(hex: string): string {
  return Buffer.from(hex.replaceAll('-', ''), 'hex').toString('base64');
}

function expectedOf(example: Example, hex: string): string {
  const { bignum, binary, ext, timestamp } = example;
  if (binary !== undefined) return `{"$bytes":"${base64Of(binary)}"}`;
  if (ext) return `{"$ext":${ext[0]},"data":"${base64Of(ext[1])}"}`;
  if (timestamp) {
    const fraction = timestamp[1] ? (timestamp[1] / 1e9).toFixed(9).slice(1) : '';
    const time = new Date(timestamp[0] * 1000).toISOString().replace('.000', fraction);
    return `{"$timestamp":"${time}"}`;
  }
  const [, value] = Object.entries(example).find(([key]) => key !== 'msgpack')!;
  const json = bignum ?? JSON.stringify(value);
  const isFloat = /^c[ab]/.test(hex);
  return isFloat && !json.includes('.') ? `${json}.0` : json;
}

/**
 * Yusuke Kawasaki's msgpack-test-suite: every encoding of a value must give that value. Where the
 * suite lists a float as an encoding of `1`, the expected JSON is `1.0`.
 */
export const msgpackTestSuite: Suite = {
  folder: 'msgpack',
  *cases(folder): Generator<Case> {
    const text = readFileSync(join(folder, 'msgpack-test-suite.json'), 'utf8');
    for (const example of Object.values(JSON.parse(text) as Record<string, Example[]>).flat()) {
      for (const hex of example.msgpack) {
        const passes = (): boolean =>
          tokensOf(convertHex(msgpack, hex)) === tokensOf(expectedOf(example, hex));
        yield { name: hex, group: 'encodings decoded', passes };
      }
    }
  },
};
