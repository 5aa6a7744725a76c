import { format as LIBRARY_FORMATS } from '@cfworker/json-schema';
import { toPointer, type Path } from '../../document/path';
import type { JsonObject, Value } from '../value/value';
import { SchemaError } from './defect';
import type { Draft } from './drafts';
import type { Check, Schema, Subschema } from './evaluation';
import type { Link, Site } from './keywords/keyword';
import { SHAPES, subschemasOf, type Shape } from './keywords/shapes';
import { ALL_KEYWORDS } from './keywords/table';
import { compilePattern, isPattern } from './pattern';
import {
  childOf,
  dynamicAnchorOf,
  fragmentOf,
  hidesSiblings,
  rootOf,
  type Located,
  type Resource,
  type Resources,
} from './resources';

/** A keyword that has no effect, at the first such place. It has the message `schema.ignored.<cause>`. */
export interface Ignored {
  /** The draft lacks it, a custom meta-schema leaves it out, or it stands beside a `$ref`. */
  cause: 'draft' | 'vocabulary' | 'reference';
  keyword: string;
  draft: Draft;
  place: string;
}

const FORMATS = new Map(Object.entries({ ...LIBRARY_FORMATS, regex: isPattern }));
/** These only hold schemas for references to find, which works wherever they stand. */
const SHELVES = ['definitions', '$defs'];
const NEVER: Check = (_value, evaluation) => evaluation.fail('', [], 'false');

/** Turns a schema, and all that it refers to, into checks. Throws a SchemaError if it is invalid. */
export class Compiler {
  readonly root: Subschema;
  /** Formats that are not known. */
  readonly unknownFormats = new Set<string>();
  readonly #ignored = new Map<string, Ignored>();
  readonly #resources: Resources;
  readonly #checksFormats: boolean;
  readonly #schemas = new Map<JsonObject, Schema>();
  readonly #dynamicAnchors = new Map<Resource, Map<string, Schema>>();
  /** References are followed last, so a long chain of them does not deepen the stack. */
  readonly #unlinked: (() => void)[] = [];

  constructor(resources: Resources, checksFormats: boolean) {
    this.#resources = resources;
    this.#checksFormats = checksFormats;
    this.root = { schema: this.#compile(resources.root), rule: '#' };
    // The list grows meanwhile.
    for (const link of this.#unlinked) link();
  }

  get ignored(): Ignored[] {
    return [...this.#ignored.values()];
  }

  #compile(located: Located): Schema {
    const { value, place, resource } = located;
    if (!SHAPES.schema(value)) throw new SchemaError('shape', place, 'schema');
    const known = value instanceof Map && this.#schemas.get(value);
    if (known) return known;
    const dynamicAnchors = this.#dynamicAnchorsOf(resource);
    const schema: Schema = { checks: value ? [] : [NEVER], readsEvaluated: false, dynamicAnchors };
    if (!(value instanceof Map)) return schema;

    this.#schemas.set(value, schema);
    const anchor = dynamicAnchorOf(located);
    if (anchor !== undefined) dynamicAnchors.set(anchor, schema);
    const applied = this.#appliedKeywords(located, value);
    for (const [keyword, { compile }] of resource.dialect.keywords) {
      if (!applied.has(keyword)) continue;
      const check = compile?.(applied.get(keyword) as never, this.#site(located, keyword, applied));
      if (check) schema.checks.push(check);
      schema.readsEvaluated ||= keyword.startsWith('unevaluated');
    }
    return schema;
  }

  /** A resource that is entered anywhere offers all its dynamic anchors, so all of it is compiled. */
  #dynamicAnchorsOf(resource: Resource): Map<string, Schema> {
    if (!this.#dynamicAnchors.has(resource)) {
      this.#dynamicAnchors.set(resource, new Map());
      this.#unlinked.push(() => this.#compile(rootOf(resource)));
    }
    return this.#dynamicAnchors.get(resource)!;
  }

  /** The keywords of a schema that count, once their values have been found sound. */
  #appliedKeywords(located: Located, schema: JsonObject): JsonObject {
    const { dialect } = located.resource;
    const isHiding = hidesSiblings(schema, dialect);
    const applied: JsonObject = new Map();
    for (const [keyword, given] of schema) {
      const shape = dialect.keywords.get(keyword)?.shape;
      if (shape && (!isHiding || keyword === '$ref')) {
        this.#checkShape(located, keyword, given, shape);
        applied.set(keyword, given);
      } else if (ALL_KEYWORDS.has(keyword) && !SHELVES.includes(keyword)) {
        const lacking = dialect.leftOut.has(keyword) ? 'vocabulary' : 'draft';
        this.#ignore(located, keyword, shape ? 'reference' : lacking);
      }
    }
    return applied;
  }

  #checkShape(located: Located, keyword: string, given: Value, shape: Shape): void {
    if (!SHAPES[shape](given)) throw new SchemaError('shape', `${located.place}/${keyword}`, shape);
    for (const [steps, member] of subschemasOf(given, shape)) {
      if (keyword === 'dependencies' && SHAPES.names(member)) continue;
      this.#subschema(located, [keyword, ...steps]);
    }
  }

  #ignore(located: Located, keyword: string, cause: Ignored['cause']): void {
    const isMainAddress = located === this.#resources.root && cause === 'reference';
    if (isMainAddress && (keyword === '$id' || keyword === 'id')) return;
    const { draft } = located.resource.dialect;
    const kind = `${cause} ${draft} ${keyword}`;
    const place = `${located.place}/${keyword}`;
    if (!this.#ignored.has(kind)) this.#ignored.set(kind, { cause, keyword, draft, place });
  }

  #site(located: Located, keyword: string, applied: JsonObject): Site {
    return {
      keyword,
      draft: located.resource.dialect.draft,
      sibling: (other) => applied.get(other),
      subschema: (steps = [], owner = keyword) => this.#subschema(located, [owner, ...steps]),
      pattern: (source, steps = []) =>
        patternAt(source, located.place + toPointer([keyword, ...steps])),
      link: (reference) => this.#link(located, keyword, reference),
      format: (name) => this.#format(name),
    };
  }

  #subschema(outer: Located, steps: Path): Subschema {
    const value = steps.reduce<Value>((container, step) => childOf(container, step)!, outer.value);
    const rule = toPointer(steps);
    return { schema: this.#compile(this.#resources.within(outer, rule, value)), rule };
  }

  #link({ resource, place }: Located, keyword: string, reference: string): Link {
    const link = { rule: `/${keyword}` } as Link;
    this.#unlinked.push(() => {
      const target = this.#resources.resolve(reference, resource, place + link.rule);
      if (!target) return;
      link.schema = this.#compile(target);
      const name = fragmentOf(reference);
      if (dynamicAnchorOf(target) === name) link.dynamicAnchor = name;
    });
    return link;
  }

  #format(name: string): ((text: string) => boolean) | undefined {
    if (!this.#checksFormats) return undefined;
    if (!FORMATS.has(name)) this.unknownFormats.add(name);
    return FORMATS.get(name);
  }
}

function patternAt(source: string, place: string): RegExp {
  try {
    return compilePattern(source);
  } catch (error) {
    throw new SchemaError('pattern', place, (error as Error).message);
  }
}
