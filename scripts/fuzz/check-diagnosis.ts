import assert from 'node:assert/strict';
import { diagnose } from '../../lib/decode/diagnose';
import { Indexer } from '../../lib/document/indexer';
import { wasmModule } from '../wasm-module';
import { checkFindings } from './check-decode';

const wasm = wasmModule('indexer');

/** The indexer is the judge here, as JSON.parse knows no JSON Lines. It is itself held to that. */
export function checkDiagnosis(bytes: Buffer): void {
  const findings = diagnose(bytes);
  checkFindings(findings, bytes.length);
  const indexer = new Indexer(wasm, { lines: true, byteOrderMark: true });
  indexer.write(bytes);
  indexer.finish();
  const hasError = findings.some(({ severity }) => severity === 'error');
  assert.equal(hasError, Boolean(indexer.problem), 'the diagnosis and the indexer disagree');
}
