import { MAX_FINDINGS, type Finding } from '../finding';
import { Grammar } from './grammar';
import { byteOrderMarkLength, Scan, type Edit } from './scan';

/**
 * The problems of a UTF-8 text, in order, up to MAX_FINDINGS. There is an error among them exactly
 * when the text is neither strict JSON nor JSON Lines.
 */
export function diagnose(bytes: Uint8Array): Finding[] {
  return walk(new Scan(bytes)).findings.sort((one, other) => one.start - other.start);
}

/** A converter only says that a record is bad. This puts the record's own problems in its place. */
export function explainRecords(bytes: Uint8Array, findings: readonly Finding[]): Finding[] {
  const explained = findings.flatMap((finding) => {
    if (finding.code !== 'record-bad') return [finding];
    // One line may have no JSON, but that is not true of the text.
    const own = diagnose(bytes.subarray(finding.start, finding.end)).filter(
      ({ code }) => code !== 'no-json',
    );
    if (!own.some(({ severity }) => severity === 'error')) return [finding];
    return own.map(({ start, end, related, ...rest }) => ({
      ...rest,
      start: finding.start + start,
      end: finding.start + end,
      related: related === undefined ? undefined : finding.start + related,
    }));
  });
  return explained.slice(0, MAX_FINDINGS);
}

/** The fixes that the scan assumed on its way through the whole text, in order. */
export function assumedEdits(bytes: Uint8Array): Edit[] {
  const edits: Edit[] = [];
  walk(new Scan(bytes, edits));
  return edits.sort((one, other) => one.start - other.start);
}

function walk(scan: Scan): Scan {
  scan.at = byteOrderMarkLength(scan.bytes);
  new Grammar(scan).run();
  return scan;
}
