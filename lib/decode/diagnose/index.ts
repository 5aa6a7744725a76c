import { MAX_FINDINGS, type Finding } from '../finding';
import { Grammar } from './grammar';
import { byteOrderMarkLength, Scan, type Edit, type Plan } from './scan';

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

/** The edits are in order. At one offset, insertions come first, and then the longest replacement. */
export function planRepair(bytes: Uint8Array, keepsLastNumber = false): Plan {
  const plan: Plan = { edits: [], keepsLastNumber, hasText: false };
  walk(new Scan(bytes, plan));
  const rank = ({ start, end }: Edit): number => (end === start ? bytes.length + 1 : end - start);
  plan.edits.sort((one, other) => one.start - other.start || rank(other) - rank(one));
  return plan;
}

function walk(scan: Scan): Scan {
  scan.at = byteOrderMarkLength(scan.bytes);
  new Grammar(scan).run();
  return scan;
}
