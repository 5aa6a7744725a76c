import { diagnose, explainRecords } from '../../decode/diagnose';
import { locate, type LocatedFinding } from '../../decode/diagnose/locate';
import type { Finding } from '../../decode/finding';

/** Places a converter's findings in the text. Without any, it diagnoses the text as strict JSON. */
export async function run(params: { text: Blob; findings?: Finding[] }): Promise<LocatedFinding[]> {
  const bytes = await params.text.bytes();
  return locate(bytes, params.findings ? explainRecords(bytes, params.findings) : diagnose(bytes));
}
