import { diagnose, explainRecords } from '../decode/diagnose';
import { locate } from '../decode/diagnose/locate';
import { MAX_FINDINGS, type Finding, type StreamFinding } from '../decode/finding';
import { MAX_DEPTH, type Problem } from '../document/problem';
import { english } from '../i18n/catalogs/en';
import { Translator, type MessageId } from '../i18n/translator';

export const { t, formatSize, formatCount } = new Translator();

/** In bytes. Of a larger text, only the first problem is named. */
export const DIAGNOSIS_LIMIT = 32_000_000;

export function placed(
  name: string,
  place: { line: number; column: number },
  text: string,
): string {
  return `${name}:${place.line}:${place.column}: ${text}`;
}

/** The catalog's sentences for an empty body and for deep nesting speak of the viewer. */
export function describeProblem({ code }: Problem): string {
  if (code === 'too-deep') return `Nested more than ${formatCount(MAX_DEPTH)} levels deep.`;
  return t(code === 'empty' ? 'finding.binary-empty' : `problem.${code}`);
}

function describeFinding({ code, values, severity }: Finding): string {
  const size = formatSize(Number(values?.limit ?? 0));
  const sentence = t(`finding.${code}` as MessageId, values && { size, ...values });
  if (code === 'stray-text') return `warning: ${sentence} ${JSON.stringify(values?.text)}`;
  if (severity !== 'error') return `warning: ${sentence}`;
  const fix = `finding.${code}.fix`;
  // That fix names a menu of the viewer.
  if (!(fix in english) || code === 'invalid-utf8') return sentence;
  return `${sentence} ${t(fix as MessageId, values)}`;
}

/** A line for each of a converter's findings. Those in binary input have no line or column. */
export function reportFindings(name: string, findings: Finding[], text?: Uint8Array): string[] {
  if (!text) return findings.map((finding) => `${name}: ${describeFinding(finding)}`);
  const located = locate(text, explainRecords(text, findings));
  return located.map((finding) => placed(name, finding, describeFinding(finding)));
}

/** A line for a finding in a stream. */
export function reportStreamFinding(name: string, finding: StreamFinding): string {
  const { line, column = 1 } = finding;
  const sentence = describeFinding(finding);
  return line ? placed(name, { line, column }, sentence) : `${name}: ${sentence}`;
}

/** A line for each error of a text that the indexer refused, and at least one. */
export function reportProblem(name: string, problem: Problem, text?: Uint8Array): string[] {
  // In another encoding, further findings would be artefacts of reading it as UTF-8.
  const isPlain = ['too-deep', 'empty', 'invalid-utf8'].includes(problem.code);
  const findings = text && text.length <= DIAGNOSIS_LIMIT && !isPlain ? diagnose(text) : [];
  const errors = findings.filter(({ severity }) => severity === 'error');
  if (errors.length === 0) return [placed(name, problem, describeProblem(problem))];
  const report = reportFindings(name, errors, text);
  if (findings.length >= MAX_FINDINGS) report.push(`${name}: There may be more problems.`);
  return report;
}
