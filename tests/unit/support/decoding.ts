import { expect } from 'vitest';
import { decode } from '@/lib/decode/pipeline';
import { english } from '@/lib/i18n/catalogs/en';
import { wasm } from './documents';

/** What the pipeline makes of an input, with the JSON and each finding's place as text. */
export async function read(input, given = {}) {
  const bytes = Buffer.from(input);
  const result = await decode(new Uint8Array(bytes), given, wasm);
  for (const { code } of result.findings) expect(english).toHaveProperty([`finding.${code}`]);
  return {
    ...result,
    json: result.json && Buffer.concat(result.json).toString(),
    marked: result.findings.map(({ start, end }) => bytes.toString('utf8', start, end)),
    codes: result.findings.map(({ code }) => code),
  };
}
