import type { Path } from '../../document/path';
import type { Value } from '../value/value';
import { MAX_VIOLATIONS } from './limits';

/** One way in which the document breaks the schema. */
export interface Violation {
  /** It has the message `schema.error.<code>`, which takes `values` as `a` and `b`. */
  code: string;
  values: string[];
  /** The fault is in the member's key, not its value. */
  inKey: boolean;
  /** The way through the schema to the keyword. */
  rule: string;
  path: Path;
  /** Of the value, in bytes. */
  offset: number;
}

/** The keys or indexes of one value that some keyword has dealt with. */
export type Evaluated = Set<string | number>;

/** What one keyword asks of a value. `evaluated` is given where an `unevaluated…` keyword waits. */
export type Check = (value: Value, evaluation: Evaluation, evaluated?: Evaluated) => boolean;

/** A schema that is ready to be applied. */
export interface Schema {
  checks: Check[];
  /** It has `unevaluatedItems` or `unevaluatedProperties`. */
  readsEvaluated: boolean;
  /** Those of its resource, by name. `$recursiveAnchor` is the one whose name is empty. */
  dynamicAnchors: Map<string, Schema>;
}

/** A schema as a keyword leads to it. `rule` is the pointer from the schema that has the keyword. */
export interface Subschema {
  schema: Schema;
  rule: string;
}

const MAX_VALUE_LENGTH = 200;

/** One walk of a document beside a schema. */
export class Evaluation {
  /** There is one more than MAX_VIOLATIONS if the list is partial. */
  readonly violations: Violation[] = [];
  readonly #path: (string | number)[] = [];
  /** The way from the root schema to the present one: the specification's dynamic scope. */
  readonly #way: Subschema[] = [];
  #isTrying = false;
  #inKey = false;

  /** Otherwise only the verdict is wanted, and the first failure settles it. */
  get isListing(): boolean {
    return !this.#isTrying && this.violations.length <= MAX_VIOLATIONS;
  }

  apply(subschema: Subschema, value: Value, evaluated?: Evaluated): boolean {
    const { checks, readsEvaluated } = subschema.schema;
    // An `unevaluated…` keyword does not see what the schemas around its own have evaluated.
    const own: Evaluated | undefined = readsEvaluated ? new Set() : evaluated;
    let isValid = true;
    this.#way.push(subschema);
    for (const check of checks) {
      if (!check(value, this, own)) isValid = false;
      if (!isValid && !this.isListing) break;
    }
    this.#way.pop();
    if (evaluated && readsEvaluated) own!.forEach((step) => evaluated.add(step));
    return isValid;
  }

  /** Applies a schema to a member or an item of the present value. */
  applyAt(step: string | number, subschema: Subschema, value: Value): boolean {
    this.#path.push(step);
    const isValid = this.apply(subschema, value);
    this.#path.pop();
    return isValid;
  }

  applyToKey(key: string, subschema: Subschema): boolean {
    this.#inKey = true;
    const isValid = this.applyAt(key, subschema, key);
    this.#inKey = false;
    return isValid;
  }

  /** Applies a schema that may fail: no violation is listed, and a failure evaluates nothing. */
  matches(subschema: Subschema, value: Value, evaluated?: Evaluated): boolean {
    const wasTrying = this.#isTrying;
    const own: Evaluated | undefined = evaluated && new Set();
    this.#isTrying = true;
    const isValid = this.apply(subschema, value, own);
    this.#isTrying = wasTrying;
    if (isValid) own?.forEach((step) => evaluated!.add(step));
    return isValid;
  }

  /** Like an array's `every`, but goes on after a failure while violations are listed. */
  every<Item>(items: Iterable<Item>, passes: (item: Item) => boolean): boolean {
    let isValid = true;
    for (const item of items) {
      if (!passes(item)) isValid = false;
      if (!isValid && !this.isListing) break;
    }
    return isValid;
  }

  /** Lists a violation of a keyword of the present schema; with no keyword, of that schema. */
  fail(keyword: string, values: string[] = [], code = keyword): false {
    if (!this.isListing) return false;
    this.violations.push({
      code,
      values: values.map(shorten),
      inKey: this.#inKey,
      rule: this.#way.map(({ rule }) => rule).join('') + (keyword && `/${keyword}`),
      path: [...this.#path],
      offset: 0,
    });
    return false;
  }

  outermostAnchor(name: string): Schema | undefined {
    const outermost = this.#way.find(({ schema }) => schema.dynamicAnchors.has(name));
    return outermost?.schema.dynamicAnchors.get(name);
  }
}

function shorten(text: string): string {
  return text.length > MAX_VALUE_LENGTH ? `${text.slice(0, MAX_VALUE_LENGTH)}…` : text;
}
