const LONGEST_NAME = 60;

/** Hands out each name once. */
export class NameSet {
  readonly #taken: Set<string>;
  readonly #lastNumbers = new Map<string, number>();

  constructor(reserved: Iterable<string> = []) {
    this.#taken = new Set(reserved);
  }

  /** The wanted name, else the other, else the other with a number. */
  take(wanted: string, other = wanted, separator = ''): string {
    let name = this.#taken.has(wanted) ? other : wanted;
    while (this.#taken.has(name)) {
      const number = (this.#lastNumbers.get(other) ?? 1) + 1;
      this.#lastNumbers.set(other, number);
      name = `${other}${separator}${number}`;
    }
    this.#taken.add(name);
    return name;
  }
}

export function wordList(text: string): string[] {
  return text.trim().split(/\s+/);
}

/** Split at punctuation and at changes of case, without accents. Other scripts are left out. */
export function asciiWords(key: string): string[] {
  const bare = key.slice(0, LONGEST_NAME).normalize('NFKD').replace(/\p{M}/gu, '');
  return splitCase(bare).match(/[A-Za-z\d]+/g) ?? [];
}

export function pascalCase(key: string, fallback: string): string {
  const name = asciiWords(key)
    .map((word) => word.charAt(0).toUpperCase() + word.slice(1).toLowerCase())
    .join('');
  return /^[A-Z]/.test(name) ? name : fallback + name;
}

/** Normalized as Python does it, for which two spellings may be one identifier. */
export function snakeCase(key: string): string {
  const lower = splitCase(key.slice(0, LONGEST_NAME).normalize('NFKC')).toLowerCase();
  const words = lower.normalize('NFKC').match(/(?:(?![_\p{Cf}])\p{XID_Continue})+/gu) ?? [];
  const name = words.join('_');
  if (name === '') return 'unnamed';
  return /^\p{XID_Start}/u.test(name) ? name : `field_${name}`;
}

/** The name of one item of a collection. */
export function singular(name: string): string {
  if (/[^aeiou]ies$/.test(name) && !/(mov|cook|ser|spec)ies$/i.test(name)) {
    return `${name.slice(0, -3)}y`;
  }
  if (/(ss|sh|tch|x|tatus)es$/.test(name)) return name.slice(0, -2);
  return /.[^sui]s$/.test(name) ? name.slice(0, -1) : `${name}Item`;
}

function splitCase(text: string): string {
  return text.replace(/(?<=[\p{Ll}\d])(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll}{2})/gu, ' ');
}
