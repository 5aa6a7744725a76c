import { remotes } from 'json-schema-library/remotes';
import { toPointer } from '../../document/path';
import { areEqual } from '../value/equal';
import { parseValue } from '../value/parse';
import type { JsonObject, Value } from '../value/value';
import { SchemaError } from './defect';
import { draftNamed, isAtLeast, LATEST_DRAFT, type Draft } from './drafts';
import { subschemasOf } from './keywords/shapes';
import { dialectOf, type Dialect } from './keywords/table';

/** A remote schema that was fetched, or a local file that stands in for it. */
export interface Copy {
  text: string;
  /** Where a redirect ended. Relative references start from there. */
  finalAddress?: string;
}

/** A schema with an address of its own: a whole text, or a part of one that has an `$id`. */
export interface Resource {
  address: string;
  dialect: Dialect;
  root: Value;
  place: string;
  anchors: Map<string, Located[]>;
}

/** A schema as it was written. Its `place` is as in a Defect. */
export interface Located {
  value: Value;
  place: string;
  resource: Resource;
}

/** The base of a schema with no `$id`. Nothing relative to it can be fetched. */
const LOCAL = 'schema://local/';
const VOCABULARY = /^https:\/\/json-schema\.org\/draft\/[\d-]+\/vocab\/([a-z-]+)$/;

/** The drafts' own meta-schemas are built in, and answer to http and https alike. */
function metaSchemaAt(address: string): Copy | undefined {
  const bare = (text: string): string => text.replace(/^https?:|#$/g, '');
  const found = remotes.find(({ $id, id }) => bare($id ?? id) === bare(address));
  return found && { text: JSON.stringify(found) };
}

/** Finds the schema that a reference names. Only what a reference leads to is ever read. */
export class Resources {
  readonly root: Located;
  /** The remote addresses that references lead to, and that have no copy. */
  readonly missing = new Set<string>();
  /** Vocabularies that a meta-schema requires, and that are not known. */
  readonly unknownVocabularies = new Set<string>();
  /** How many members of the schemas were replaced by a later one of the same key. */
  duplicates = 0;
  readonly #copies: Map<string, Copy>;
  readonly #byAddress = new Map<string, Located[]>();
  readonly #located = new Map<JsonObject, Located>();

  constructor(schema: string, copies: Record<string, Copy>, chosen?: Draft) {
    this.#copies = new Map(Object.entries(copies));
    const value = this.#parse(schema);
    const declared = this.#declaredDialect(value, chosen);
    const namesOne = value instanceof Map && value.has('$schema');
    if (namesOne && !declared && !chosen) throw new SchemaError('draft', '#/$schema');
    const dialect = declared ?? dialectOf(chosen ?? LATEST_DRAFT);
    this.root = this.#addText(value, '#', LOCAL, dialect);
  }

  /** A schema at a place within another. */
  within(outer: Located, pointer: string, value: Value): Located {
    return this.#identify(value, outer.place + pointer, outer.resource);
  }

  /** Undefined if it is in a missing schema. `place` is that of the reference, for an error. */
  resolve(reference: string, from: Resource, place: string): Located | undefined {
    const address = addressOf(reference, from.address);
    const roots = address === from.address ? [rootOf(from)] : this.#rootsAt(address ?? '');
    if (address && roots.length === 0 && /^https?:/.test(address)) {
      this.missing.add(address);
      return undefined;
    }
    const fragment = fragmentOf(reference);
    const [target, ...others] = roots.flatMap((root) => this.#follow(root, fragment));
    if (!target) throw new SchemaError('reference', place, reference);
    if (others.some(({ value }) => !areEqual(value, target.value))) {
      throw new SchemaError('ambiguous', place, reference);
    }
    return target;
  }

  #follow(root: Located, fragment: string): Located[] {
    if (fragment === '') return [root];
    if (!fragment.startsWith('/')) return root.resource.anchors.get(fragment) ?? [];
    let value: Value | undefined = root.value;
    let { resource } = root;
    for (const segment of fragment.split('/').slice(1)) {
      if (value instanceof Map) resource = this.#located.get(value)?.resource ?? resource;
      value = childOf(value, segment.replaceAll('~1', '/').replaceAll('~0', '~'));
      if (value === undefined) return [];
    }
    return [this.#identify(value, root.place + fragment, resource)];
  }

  #rootsAt(address: string): Located[] {
    if (!this.#byAddress.has(address)) this.#addCopy(address);
    // The address may be an `$id` inside a copy that was given under another.
    for (const other of this.#copies.keys()) {
      if (!this.#byAddress.has(address) && !this.#byAddress.has(other)) this.#addCopy(other);
    }
    return this.#byAddress.get(address) ?? [];
  }

  #addCopy(address: string): void {
    const copy = this.#copies.get(address) ?? metaSchemaAt(address);
    if (!copy) return;
    const value = this.#parse(copy.text);
    const dialect = this.#declaredDialect(value) ?? this.root.resource.dialect;
    const root = this.#addText(value, `${address}#`, copy.finalAddress ?? address, dialect);
    this.#byAddress.set(address, [root]);
  }

  #parse(text: string): Value {
    const { value, duplicates } = parseValue(text);
    this.duplicates += duplicates;
    return value;
  }

  /** A text answers to the address that it came from, as well as to its `$id`. */
  #addText(value: Value, place: string, origin: string, dialect: Dialect): Located {
    // The main schema came from no address, so its `$id` counts even beside a `$ref`.
    const id = (origin === LOCAL || !hidesSiblings(value, dialect)) && idOf(value, dialect);
    const address = (id && addressOf(id, origin)) || origin;
    const resource = { address, dialect, root: value, place, anchors: new Map() };
    for (const each of [origin, address]) {
      if (!this.#byAddress.has(each)) this.#byAddress.set(each, [rootOf(resource)]);
    }
    return this.#identify(value, place, resource);
  }

  /** Notes the addresses and anchors in a schema and its subschemas. It refuses nothing. */
  #identify(value: Value, place: string, outer: Resource): Located {
    if (!(value instanceof Map)) return { value, place, resource: outer };
    const known = this.#located.get(value);
    if (known) return known;
    const resource = value === outer.root ? outer : this.#resourceOf(value, place, outer);
    const located = { value, place, resource };
    this.#located.set(value, located);
    for (const name of anchorsOf(value, resource.dialect)) append(resource.anchors, name, located);
    for (const [keyword, given] of value) {
      // Older drafts do not have `$defs`, but their schemas often use it.
      const shape =
        keyword === '$defs' ? 'schemaMap' : resource.dialect.keywords.get(keyword)?.shape;
      for (const [steps, member] of shape ? subschemasOf(given, shape) : []) {
        this.within(located, toPointer([keyword, ...steps]), member);
      }
    }
    return located;
  }

  /** A new resource for a subschema that has an address of its own. */
  #resourceOf(value: JsonObject, place: string, outer: Resource): Resource {
    const dialect = this.#declaredDialect(value) ?? outer.dialect;
    const id = idOf(value, dialect) ?? idOf(value, outer.dialect);
    const address = id && !hidesSiblings(value, dialect) && addressOf(id, outer.address);
    if (!address || address === outer.address) return outer;
    const resource = { address, dialect, root: value, place, anchors: new Map() };
    append(this.#byAddress, address, rootOf(resource));
    return resource;
  }

  /** What `$schema` names: a draft, or a meta-schema that builds on one and has a copy. */
  #declaredDialect(schema: Value, chosen?: Draft): Dialect | undefined {
    const name = childOf(schema, '$schema');
    if (typeof name !== 'string') return undefined;
    const named = draftNamed(name);
    if (named) return dialectOf(chosen ?? named);
    const copy = this.#copies.get(addressOf(name, LOCAL) ?? '');
    const meta = copy ? parseValue(copy.text).value : null;
    const draft = draftNamed(childOf(meta, '$schema'));
    if (!draft) return undefined;
    const vocabularies = childOf(meta, '$vocabulary');
    if (!(vocabularies instanceof Map)) return dialectOf(chosen ?? draft);
    const names: string[] = [];
    for (const [address, isRequired] of vocabularies) {
      const known = VOCABULARY.exec(address)?.[1];
      if (known) names.push(known);
      else if (isRequired) this.unknownVocabularies.add(address);
    }
    return dialectOf(chosen ?? draft, names);
  }
}

/** Up to draft 7, everything beside a `$ref` is ignored. */
export function hidesSiblings(schema: Value, { draft }: Dialect): boolean {
  return schema instanceof Map && schema.has('$ref') && !isAtLeast(draft, '2019-09');
}

/** The name under which a dynamic reference finds a schema, if it has one. */
export function dynamicAnchorOf({ value, resource }: Located): string | undefined {
  const { draft } = resource.dialect;
  if (draft === '2019-09') {
    return value === resource.root && childOf(value, '$recursiveAnchor') === true ? '' : undefined;
  }
  const name = childOf(value, '$dynamicAnchor');
  return draft === '2020-12' && typeof name === 'string' ? name : undefined;
}

export function rootOf(resource: Resource): Located {
  return { value: resource.root, place: resource.place, resource };
}

export function childOf(value: Value, step: string | number): Value | undefined {
  if (value instanceof Map) return value.get(`${step}`);
  return Array.isArray(value) && /^\d+$/.test(`${step}`) ? value[Number(step)] : undefined;
}

/** What follows the `#`, decoded. A lone percent sign stands for itself. */
export function fragmentOf(reference: string): string {
  const fragment = reference.replace(/^[^#]*#?/, '');
  try {
    return decodeURIComponent(fragment);
  } catch {
    return fragment;
  }
}

function addressOf(reference: string, base: string): string | undefined {
  const [relative = ''] = reference.split('#');
  if (relative === '') return base;
  return URL.canParse(relative, base) ? new URL(relative, base).href : undefined;
}

function idOf(schema: Value, { draft }: Dialect): string | undefined {
  const id = childOf(schema, draft === '4' ? 'id' : '$id');
  return typeof id === 'string' ? id : undefined;
}

function anchorsOf(schema: JsonObject, dialect: Dialect): string[] {
  if (hidesSiblings(schema, dialect)) return [];
  const names = ['$anchor', '$dynamicAnchor']
    .filter((keyword) => dialect.keywords.has(keyword))
    .map((keyword) => schema.get(keyword));
  names.push(fragmentOf(idOf(schema, dialect) ?? ''));
  return names.filter((name): name is string => typeof name === 'string' && name !== '');
}

function append(lists: Map<string, Located[]>, name: string, located: Located): void {
  if (!lists.has(name)) lists.set(name, []);
  lists.get(name)!.push(located);
}
