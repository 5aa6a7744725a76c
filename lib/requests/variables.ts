import { RequestError } from './problems';
import { inUse, type Entry } from './request';

/** Quotes and line breaks are no part of a name, so that nested JSON is never taken for one. */
export const VARIABLE = /\{\{([^{}"\n]+)\}\}/g;
/** Variables that name each other can double in length at every step. */
const MAX_VALUE_LENGTH = 10_000_000;
const MAX_NESTING = 100;

const uuid = (): string => crypto.randomUUID();

/** The values that Postman and the `.http` clients make up for each send. */
const GENERATED = new Map<string, () => string>([
  ['$guid', uuid],
  ['$uuid', uuid],
  ['$randomUUID', uuid],
  ['$random.uuid', uuid],
  ['$timestamp', () => String(Math.floor(Date.now() / 1000))],
  ['$isoTimestamp', () => new Date().toISOString()],
  ['$randomInt', () => String(Math.floor(Math.random() * 1001))],
]);

export function hasVariables(text: string): boolean {
  return text.search(VARIABLE) >= 0;
}

export function namesIn(text: string): string[] {
  return Array.from(text.matchAll(VARIABLE), ([, name]) => name!.trim());
}

/** Changes the text around the variables, and leaves those as they are. */
export function aroundVariables(text: string, change: (plain: string) => string): string {
  const pieces = text.split(VARIABLE);
  return pieces.map((piece, index) => (index % 2 ? `{{${piece}}}` : change(piece))).join('');
}

/** Fills in the variables of one send, and notes those that have no value. */
export class Variables {
  readonly missing = new Set<string>();
  readonly #defined: Map<string, string>;
  readonly #filled = new Map<string, string>();
  readonly #filling = new Set<string>();

  /** Of two variables with one name, the later counts. */
  constructor(variables: Entry[]) {
    this.#defined = new Map(inUse(variables).map(({ name, value }) => [name.trim(), value]));
  }

  fill(text: string, encode = (value: string): string => value): string {
    let added = 0;
    return text.replace(VARIABLE, (whole, name: string) => {
      const value = this.#valueOf(name.trim());
      added += value?.length ?? 0;
      if (added > MAX_VALUE_LENGTH) throw new RequestError('variablesTooLong', { name });
      return value === undefined ? whole : encode(value);
    });
  }

  #valueOf(name: string): string | undefined {
    if (this.#filled.has(name)) return this.#filled.get(name);
    const written = this.#defined.get(name) ?? GENERATED.get(name)?.();
    if (written === undefined) {
      this.missing.add(name);
      return undefined;
    }
    if (this.#filling.has(name)) throw new RequestError('circularVariable', { name });
    if (this.#filling.size > MAX_NESTING) throw new RequestError('variablesTooLong', { name });
    this.#filling.add(name);
    const value = this.fill(written);
    this.#filling.delete(name);
    this.#filled.set(name, value);
    return value;
  }
}
