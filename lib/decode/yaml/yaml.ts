import {
  isAlias,
  isMap,
  isScalar,
  parseAllDocuments,
  type Alias,
  type ParsedNode,
  type Scalar,
  type YAMLError,
} from 'yaml';
import { encodeUtf8 } from '../../document/bytes';
import { MAX_DEPTH } from '../../document/problem';
import { expansionLimit } from '../expansion';
import { DecodeError } from '../finding';
import type { Converter } from '../format';
import { JsonWriter } from '../json-writer';
import { decimalOf } from '../spell-number';
import { yamlTextOf } from './resembles';

/** In bytes. The parser builds a syntax tree of about a hundred times the text's size. */
const MAX_YAML_SIZE = 16_000_000;
const OPTIONS = {
  schema: 'core',
  resolveKnownTags: false,
  merge: false,
  uniqueKeys: false,
  prettyErrors: false,
} as const;
const STANDARD_TAG = 'tag:yaml.org,2002:';
/** JSON has these types itself, so their tags need not be shown. */
const JSON_TAG = /^(?:!|tag:yaml\.org,2002:(?:str|int|float|bool|null|map|seq))$/;

/** A node as JSON, and how many levels that has. */
interface Written {
  json: string;
  depth: number;
}

/** YAML 1.2 with its core schema. Several documents become records. */
export const yaml: Converter = {
  convert(bytes, { guessed }) {
    if (bytes.length > MAX_YAML_SIZE) {
      throw new DecodeError('format-too-large', 0, { limit: MAX_YAML_SIZE });
    }
    const text = yamlTextOf(bytes);
    const writer = new NodeWriter(text, expansionLimit(bytes.length));
    const output = new JsonWriter();
    for (const { contents, errors } of parseAllDocuments(text, OPTIONS)) {
      if (errors[0]) throw writer.syntaxError(errors[0]);
      if (isEmpty(contents)) continue;
      if (guessed && isScalar(contents)) throw new DecodeError('dialect-absent', 0);
      output.text(`${output.length > 0 ? '\n' : ''}${writer.writeDocument(contents)}`);
    }
    if (output.length === 0) throw new DecodeError('yaml-empty', 0);
    return { json: output.take(), findings: [] };
  },
};

/** Writes from the syntax tree, since JavaScript's values would lose digits and key order. */
class NodeWriter {
  readonly #text: string;
  readonly #limit: number;
  /** An anchor has no JSON while its own node is being written. */
  readonly #anchors = new Map<string, Written | undefined>();
  #aliased = 0;

  constructor(text: string, limit: number) {
    this.#text = text;
    this.#limit = limit;
  }

  writeDocument(root: ParsedNode | null): string {
    this.#anchors.clear();
    return this.#write(root).json;
  }

  syntaxError({ code, message, pos }: YAMLError): DecodeError {
    if (code === 'RESOURCE_EXHAUSTION') return this.#error('yaml-too-deep', pos[0]);
    return this.#error('yaml-invalid', pos[0], { cause: message });
  }

  #write(node: ParsedNode | null): Written {
    if (!node) return { json: 'null', depth: 0 };
    if (isAlias(node)) return this.#resolve(node);
    if (node.anchor) this.#anchors.set(node.anchor, undefined);
    const written = tagged(this.#writeContent(node), node.tag);
    if (written.depth > MAX_DEPTH) throw this.#error('yaml-too-deep', node.range[0]);
    // A node inside this one may have taken the name since.
    if (node.anchor && !this.#anchors.get(node.anchor)) this.#anchors.set(node.anchor, written);
    return written;
  }

  #writeContent(node: Exclude<ParsedNode, Alias>): Written {
    if (isScalar(node)) {
      const json = jsonOf(node);
      return { json, depth: json.startsWith('{') ? 1 : 0 };
    }
    const members = isMap(node)
      ? node.items.map(({ key, value }) => [this.#keyOf(key), this.#write(value)] as const)
      : node.items.map((item) => ['', this.#write(item as ParsedNode)] as const);
    let json = '';
    let depth = 0;
    for (const [key, value] of members) {
      json += (json === '' ? '' : ',') + key + value.json;
      depth = Math.max(depth, value.depth);
    }
    return { json: isMap(node) ? `{${json}}` : `[${json}]`, depth: depth + 1 };
  }

  /** With its colon. A key that is not a string, such as `200`, is named as it was written. */
  #keyOf(key: ParsedNode | null): string {
    const { json } = this.#write(key);
    if (isScalar(key)) return `${JSON.stringify(key.source || String(key.value))}:`;
    if (json.startsWith('"')) return `${json}:`;
    // Each key inside a key doubles the backslashes.
    this.#spend(json.length, key?.range[0] ?? 0);
    return `${JSON.stringify(json)}:`;
  }

  #resolve({ source: name, range: [start] }: Alias.Parsed): Written {
    const target = this.#anchors.get(name);
    if (!target) {
      const code = this.#anchors.has(name) ? 'yaml-alias-cycle' : 'yaml-alias-unknown';
      throw this.#error(code, start, { name });
    }
    this.#spend(target.json.length, start);
    return target;
  }

  #spend(length: number, place: number): void {
    this.#aliased += length;
    if (this.#aliased <= this.#limit) return;
    throw this.#error('expansion-too-large', place, { limit: this.#limit });
  }

  #error(code: string, place: number, values?: Record<string, string | number>): DecodeError {
    return new DecodeError(code, encodeUtf8(this.#text.slice(0, place)).length, values);
  }
}

/** A `---` with nothing after it, as tools that join manifests leave many. */
function isEmpty(contents: ParsedNode | null): boolean {
  return !contents || (isScalar(contents) && contents.value === null && contents.source === '');
}

function jsonOf({ value, source }: Scalar.Parsed): string {
  if (typeof value !== 'number') return JSON.stringify(value);
  if (/^[-+]?\.(?:inf|nan)$/i.test(source)) return `{"$float":"${value}"}`;
  return decimalOf(source) ?? JSON.stringify(source);
}

function tagged(written: Written, tag: string | undefined): Written {
  if (tag === undefined || JSON_TAG.test(tag)) return written;
  const name = JSON.stringify(tag.replace(STANDARD_TAG, '!!'));
  return { json: `{"$tag":${name},"value":${written.json}}`, depth: written.depth + 1 };
}
