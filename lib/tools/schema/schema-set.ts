import { dereference, format, type Schema } from '@cfworker/json-schema';
import { toPointer } from '../../document/path';
import type { Draft } from './drafts';
import { SchemaError } from './defect';
import { isSchema, keywordsOf, SHAPES, type Shape } from './keywords';
import { isObject, type PlainObject } from './plain';

/** The base of a schema with no `$id`. Nothing relative to it can be fetched. */
const LOCAL = 'schema://local/';

/** A schema and those fetched for it. The validator trusts its schemas, so they are checked here. */
export class SchemaSet {
  readonly lookup = Object.create(null) as Record<string, Schema | boolean>;
  /** Keywords and formats that the validator does not apply. */
  readonly unchecked = new Set<string>();
  readonly #keywords: Map<string, Shape | 'foreign'>;
  readonly #places = new Map<PlainObject, string>();

  constructor(draft: Draft) {
    this.#keywords = keywordsOf(draft);
  }

  add(schema: unknown, address?: string): void {
    this.#check(schema, `${address ?? ''}#`);
    const base = new URL(address ?? LOCAL);
    const own = dereference(schema as Schema, undefined, base);
    // A schema answers to the address that it came from, as well as to its `$id`.
    const id = (schema as Schema).__absolute_uri__ ?? base.href;
    for (const [uri, target] of Object.entries(own)) {
      this.lookup[uri] ??= target;
      if (uri.split('#')[0] === id) this.lookup[base.href + uri.slice(id.length)] ??= target;
    }
  }

  /** The addresses that references lead to, and that have not been added. */
  missing(): string[] {
    const addresses = new Set<string>();
    // The map grows meanwhile: a reference may lead under a keyword that no draft knows.
    for (const [schema, place] of this.#places) {
      const { $ref, __absolute_ref__: uri = $ref } = schema as Schema;
      if (uri === undefined) continue;
      const [address = ''] = uri.split('#');
      if (uri in this.lookup) this.#check(this.lookup[uri], uri.replace(LOCAL, ''));
      else if (/^https?:/.test(address) && !(address in this.lookup)) addresses.add(address);
      else throw new SchemaError('reference', `${place}/$ref`, $ref);
    }
    return [...addresses];
  }

  #check(schema: unknown, place: string): void {
    if (!isSchema(schema)) throw new SchemaError('shape', place, 'schema');
    if (!isObject(schema) || this.#places.has(schema)) return;
    this.#places.set(schema, place);
    for (const [keyword, value] of Object.entries(schema)) {
      const shape = this.#keywords.get(keyword);
      // The validator would apply the keywords of every draft.
      if (shape === 'foreign') Reflect.deleteProperty(schema, keyword);
      else if (shape) this.#checkKeyword(keyword, value, shape, `${place}/${keyword}`);
    }
    if (schema.$dynamicRef !== undefined) this.unchecked.add('$dynamicRef');
    if (typeof schema.format === 'string' && !Object.hasOwn(format, schema.format)) {
      this.unchecked.add(`format: ${schema.format}`);
      delete schema.format;
    }
    if (typeof schema.$dynamicAnchor === 'string') schema.$anchor ??= schema.$dynamicAnchor;
  }

  #checkKeyword(keyword: string, value: unknown, shape: Shape, place: string): void {
    if (!SHAPES[shape](value)) throw new SchemaError('shape', place, shape);
    if (keyword === 'pattern') checkPattern(value as string, place);
    if (keyword === '$ref' && !URL.canParse(value as string, LOCAL)) {
      throw new SchemaError('reference', place, value as string);
    }
    if (!shape.startsWith('schema')) return;
    if (shape !== 'schemaMap' && !Array.isArray(value)) return this.#check(value, place);
    for (const [key, member] of Object.entries(value as object)) {
      const inner = place + toPointer([key]);
      if (keyword === 'patternProperties') checkPattern(key, inner);
      if (keyword !== 'dependencies' || !SHAPES.names(member)) this.#check(member, inner);
    }
  }
}

function checkPattern(pattern: string, place: string): void {
  try {
    new RegExp(pattern, 'u');
  } catch (error) {
    throw new SchemaError('pattern', place, (error as Error).message);
  }
}
