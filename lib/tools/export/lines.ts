import type { Value } from '../value/value';
import { writeParts } from '../value/write';
import { recordsOf, type Context } from './writer';

export function* write(value: Value, context: Context): Generator<string> {
  for (const record of recordsOf(value, context)) {
    yield* writeParts(record);
    yield '\n';
  }
}
