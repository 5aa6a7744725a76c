import { diagnose } from '../../decode/diagnose';
import { locate, type LocatedFinding } from '../../decode/diagnose/locate';
import { SchemaError, type Defect } from '../../tools/schema/defect';
import { MAX_SCHEMA_BYTES } from '../../tools/schema/limits';
import { Validation, type ValidationOptions, type Verdict } from '../../tools/schema/validate';
import { readValue } from './read-value';

interface Params extends ValidationOptions {
  body: Blob;
  schema: string;
}

export type Outcome =
  | { verdict: Verdict }
  | { missing: string[] }
  | { fault: Defect }
  /** The address is empty for the schema itself. */
  | { notJson: LocatedFinding; address: string };

export async function run(
  { body, schema, ...options }: Params,
  report: (progress: number) => void,
): Promise<Outcome> {
  try {
    for (const [address, { text }] of Object.entries({ '': { text: schema }, ...options.copies })) {
      const bytes = new TextEncoder().encode(text);
      if (bytes.length > MAX_SCHEMA_BYTES) throw new SchemaError('large', `${address}#`);
      const error = diagnose(bytes).find(({ code }) => code !== 'duplicate-key');
      if (error) return { notJson: locate(bytes, [error])[0]!, address };
    }
    const validation = new Validation(schema, options);
    const { missing } = validation;
    if (missing.length > 0) return { missing };
    return { verdict: validation.judge(await readValue(body, report), await body.bytes()) };
  } catch (error) {
    if (error instanceof SchemaError) return { fault: error.fault };
    const code = error instanceof RangeError ? 'deep' : 'other';
    return { fault: { code, place: '#', detail: (error as Error).message } };
  }
}
