import { validate, type OutputUnit, type Schema } from '@cfworker/json-schema';
import { parseValue, type Parsed } from '../value/parse';
import { draftNamed, type Draft } from './drafts';
import { SchemaError } from './defect';
import { MAX_VIOLATIONS } from './limits';
import { offsetsOf } from './offsets';
import { isObject, toPlain } from './plain';
import { SchemaSet } from './schema-set';
import { violationsOf, type Violation } from './violations';

export interface Verdict {
  draft: Draft;
  /** In the order of the document. */
  violations: Violation[];
  /** There are more than those listed. */
  isPartial: boolean;
  /** These two count the document and the schemas together. */
  rounded: number;
  duplicates: number;
  unchecked: string[];
}

export class Validation {
  readonly schemas: SchemaSet;
  readonly #root: unknown;
  readonly #draft: Draft;
  readonly #losses = { rounded: 0, duplicates: 0 };

  /** Every text must be valid JSON. */
  constructor(schema: string, fetched: Record<string, string>, chosen?: Draft) {
    this.#root = this.#read(parseValue(schema));
    const draft = chosen ?? draftNamed(isObject(this.#root) ? this.#root.$schema : undefined);
    if (!draft) throw new SchemaError('draft', '#/$schema');
    this.#draft = draft;
    this.schemas = new SchemaSet(draft);
    this.schemas.add(this.#root);
    for (const [address, text] of Object.entries(fetched)) {
      this.schemas.add(this.#read(parseValue(text)), address);
    }
  }

  judge(document: Parsed, bytes: Uint8Array): Verdict {
    const { errors, stoppedEarly } = this.#errorsOf(this.#read(document));
    const all = violationsOf(errors);
    const violations = all.slice(0, MAX_VIOLATIONS);
    const paths = violations.map(({ path }) => path);
    const offsets = paths.length > 0 ? offsetsOf(bytes, paths, document.records) : [];
    offsets.forEach((offset, index) => (violations[index]!.offset = offset));
    return {
      ...this.#losses,
      draft: this.#draft,
      violations: violations.sort((one, other) => one.offset - other.offset),
      isPartial: stoppedEarly || all.length > violations.length,
      unchecked: [...this.schemas.unchecked],
    };
  }

  #errorsOf(
    instance: unknown,
    stoppedEarly = false,
  ): { errors: OutputUnit[]; stoppedEarly: boolean } {
    try {
      const schema = this.#root as Schema;
      const { errors } = validate(instance, schema, this.#draft, this.schemas.lookup, stoppedEarly);
      return { errors, stoppedEarly };
    } catch (error) {
      // The validator passes errors as arguments, so very many of them overflow the stack.
      if (error instanceof RangeError && !stoppedEarly) return this.#errorsOf(instance, true);
      throw error;
    }
  }

  #read({ value, duplicates }: Parsed): unknown {
    const { plain, rounded } = toPlain(value);
    this.#losses.rounded += rounded;
    this.#losses.duplicates += duplicates;
    return plain;
  }
}
