import assert from 'node:assert/strict';
import { isUtf8 } from 'node:buffer';
import JSON5 from 'json5';
import { isStrictValue } from '../../lib/decode/dialects/scan';
import { MAX_FINDINGS, type Finding } from '../../lib/decode/finding';
import { FORMATS } from '../../lib/decode/formats';
import { decode, type Decoded } from '../../lib/decode/pipeline';
import { english } from '../../lib/i18n/catalogs/en';
import { wasmModule } from '../wasm-module';
import type { Random } from './random';
import { parses } from './reference';

const wasm = wasmModule('indexer');

// Under tsx, each import() waits on another thread, even for a module that is loaded.
for (const format of FORMATS) {
  const converter = format.load();
  format.load = (): typeof converter => converter;
}

// The reference parser warns of each U+2028 in a string.
console.warn = (): void => {};

export async function checkPipeline(bytes: Buffer): Promise<void> {
  const decoded = await decode(bytes, {}, wasm);
  checkFindings(decoded.findings, (decoded.text ?? decoded.bytes ?? bytes).length);
  // Strict input is passed on as it is, and its records may span lines.
  if (decoded.json?.[0] !== decoded.text) checkOutput(decoded);
  if (decoded.text) {
    const isStrict = decoded.format === 'json' && decoded.json !== undefined;
    assert.equal(isStrict, parses(Buffer.from(decoded.text)), 'JSON.parse gives another verdict');
  }
  if (parses(bytes))
    assert.equal(decoded.format, 'json', 'strict JSON is taken for another format');
  if (!isUtf8(bytes)) return;
  const isStrict = isStrictValue(bytes, { start: 0, end: bytes.length });
  assert.equal(isStrict, parses(bytes), 'the record scanner and JSON.parse disagree');
}

export async function checkEachFormat(bytes: Buffer, random: Random): Promise<void> {
  for (const { id } of FORMATS) {
    try {
      const decoded = await decode(bytes, { format: id, typeCells: random.below(2) === 0 }, wasm);
      checkFindings(decoded.findings, (decoded.text ?? decoded.bytes ?? bytes).length);
      checkOutput(decoded);
      assert(decoded.json || decoded.findings.length > 0, 'it is refused without a cause');
      if (id === 'json5') checkJson5(decoded);
    } catch (cause) {
      throw new Error(`with the format ${id} chosen`, { cause });
    }
  }
}

export function checkFindings(findings: Finding[], length: number): void {
  assert(findings.length <= MAX_FINDINGS, 'there are too many findings');
  for (const { code, start, end } of findings) {
    assert(`finding.${code}` in english, `${code} has no message`);
    assert(start >= 0 && start <= end && end <= length, `${code} lies outside the input`);
  }
}

function checkOutput({ json, badRecords = [], format }: Decoded): void {
  if (!json) return;
  const output = Buffer.concat(json);
  const lines = output.toString().replace(/\n$/, '').split('\n');
  const isValid = parses(output) || lines.every((line) => parses(Buffer.from(line)));
  assert(isValid && isUtf8(output), `${format} gave neither JSON nor JSON Lines`);
  for (const start of badRecords) {
    const startsLine = start < output.length && (start === 0 || output[start - 1] === 0x0a);
    assert(startsLine, `${format} marked a place where no record starts`);
  }
}

/** Long inputs are left out, as the comparison recurses and the limits differ. */
function checkJson5({ json, text }: Decoded): void {
  if (!text || text.length > 2000) return;
  const revive = (_: string, value: { $float?: string } | null): unknown =>
    value?.$float ? Number(value.$float) : value;
  const actual: unknown = json && JSON.parse(Buffer.concat(json).toString(), revive);
  assert.deepEqual(actual, referenceValueOf(text), 'the reference parser reads it otherwise');
}

function referenceValueOf(text: Uint8Array): unknown {
  try {
    return JSON5.parse(Buffer.from(text).toString());
  } catch {
    return undefined;
  }
}
