import type { Parsed } from '../value/parse';
import { Compiler, type Ignored } from './compiler';
import type { Draft } from './drafts';
import { Evaluation, type Subschema, type Violation } from './evaluation';
import { MAX_VIOLATIONS } from './limits';
import { offsetsOf } from './offsets';
import { Resources, type Copy } from './resources';

export interface ValidationOptions {
  /** Remote schemas, by the address that references name. Nothing is fetched here. */
  copies?: Record<string, Copy>;
  /** It overrides the main schema's `$schema`. */
  draft?: Draft;
  /** Whether `format` is enforced, as it is by default. */
  formats?: boolean;
}

/** What a verdict leaves out of account. */
export interface Caveats {
  /** Formats and vocabularies that are not known. */
  unchecked: string[];
  ignored: Ignored[];
}

export interface Verdict extends Caveats {
  draft: Draft;
  /** In the order of the document. */
  violations: Violation[];
  /** There are more than those listed. */
  isPartial: boolean;
  /** In the document and the schemas together. */
  duplicates: number;
}

/** A schema that is ready to judge any number of documents. Numbers are compared exactly. */
export class Validation {
  /** The remote addresses that need a copy before anything can be judged. */
  readonly missing: string[];
  readonly caveats: Caveats;
  readonly #root: Subschema;
  readonly #draft: Draft;
  readonly #duplicates: number;

  /** Every text must be valid JSON. Throws a SchemaError if a schema cannot be used. */
  constructor(schema: string, { copies = {}, draft, formats = true }: ValidationOptions = {}) {
    const resources = new Resources(schema, copies, draft);
    const { root, unknownFormats, ignored } = new Compiler(resources, formats);
    const unchecked = [
      ...[...unknownFormats].map((name) => `format: ${name}`),
      ...[...resources.unknownVocabularies].map((address) => `$vocabulary: ${address}`),
    ];
    this.missing = [...resources.missing];
    this.caveats = { unchecked, ignored };
    this.#root = root;
    this.#draft = resources.root.resource.dialect.draft;
    this.#duplicates = resources.duplicates;
  }

  judge({ value, records, duplicates }: Parsed, bytes: Uint8Array): Verdict {
    const evaluation = new Evaluation();
    evaluation.apply(this.#root, value);
    const violations = evaluation.violations.slice(0, MAX_VIOLATIONS);
    const paths = violations.map(({ path }) => path);
    const offsets = paths.length > 0 ? offsetsOf(bytes, paths, records) : [];
    offsets.forEach((offset, index) => (violations[index]!.offset = offset));
    return {
      ...this.caveats,
      draft: this.#draft,
      violations: violations.sort((one, other) => one.offset - other.offset),
      isPartial: evaluation.violations.length > violations.length,
      duplicates: this.#duplicates + duplicates,
    };
  }
}
