import { diagnose } from '../../decode/diagnose';
import { locate, type LocatedFinding } from '../../decode/diagnose/locate';
import type { Draft } from '../../tools/schema/drafts';
import { SchemaError, type Defect } from '../../tools/schema/defect';
import { MAX_SCHEMA_BYTES } from '../../tools/schema/limits';
import { Validation, type Verdict } from '../../tools/schema/validate';
import { readValue } from './read-value';

interface Params {
  body: Blob;
  schema: string;
  /** The texts of remote schemas, by address. This job fetches nothing. */
  fetched: Record<string, string>;
  draft?: Draft;
}

export type Outcome =
  | { verdict: Verdict }
  | { missing: string[] }
  | { fault: Defect }
  /** The address is empty for the schema itself. */
  | { notJson: LocatedFinding; address: string };

export async function run(
  { body, schema, fetched, draft }: Params,
  report: (progress: number) => void,
): Promise<Outcome> {
  try {
    for (const [address, text] of Object.entries({ '': schema, ...fetched })) {
      const bytes = new TextEncoder().encode(text);
      if (bytes.length > MAX_SCHEMA_BYTES) throw new SchemaError('large', `${address}#`);
      const error = diagnose(bytes).find(({ code }) => code !== 'duplicate-key');
      if (error) return { notJson: locate(bytes, [error])[0]!, address };
    }
    const validation = new Validation(schema, fetched, draft);
    const missing = validation.schemas.missing();
    if (missing.length > 0) return { missing };
    return { verdict: validation.judge(await readValue(body, report), await body.bytes()) };
  } catch (error) {
    if (error instanceof SchemaError) return { fault: error.fault };
    const code = error instanceof RangeError ? 'deep' : 'other';
    return { fault: { code, place: '#', detail: (error as Error).message } };
  }
}
