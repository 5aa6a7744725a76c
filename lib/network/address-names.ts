import type { RecordedRequest } from './request';

type Addressed = Pick<RecordedRequest, 'id' | 'url'>;

interface Address {
  /** Ways to name it, from the last segment of its path to all of it. */
  names: string[];
  query: string;
}

/** A number or a long hexadecimal id says nothing without the segment before it. */
const IDENTIFIER = /^(\d+|[\da-f-]{16,})\/?$/i;
const DATA_URL_LENGTH = 40;

/**
 * Names each request by the shortest end of its address that no other address in the list has:
 * the last segment, then more of the path, then the host. The query always follows.
 */
export class AddressNames {
  readonly #addresses = new Map<number, Address>();
  /** The addresses that have been counted, without their queries. */
  readonly #counted = new Set<string>();
  /** How many of them each name fits. */
  readonly #counts = new Map<string, number>();

  /** Takes the whole list. Only its new requests cost any work, unless some have left it. */
  cover(requests: readonly Addressed[]): void {
    const known = requests.filter(({ id }) => this.#addresses.has(id));
    if (known.length < this.#addresses.size) {
      for (const each of [this.#addresses, this.#counted, this.#counts]) each.clear();
    }
    for (const request of requests) if (!this.#addresses.has(request.id)) this.#add(request);
  }

  nameOf({ id, url }: Addressed): string {
    const { names, query } = this.#addresses.get(id) ?? addressOf(url);
    return (names.find((name) => (this.#counts.get(name) ?? 0) <= 1) ?? names.at(-1)) + query;
  }

  #add({ id, url }: Addressed): void {
    const address = addressOf(url);
    const whole = address.names.at(-1)!;
    this.#addresses.set(id, address);
    if (this.#counted.has(whole)) return;
    this.#counted.add(whole);
    for (const name of new Set(address.names)) {
      this.#counts.set(name, (this.#counts.get(name) ?? 0) + 1);
    }
  }
}

function addressOf(url: string): Address {
  const parsed = URL.canParse(url) ? new URL(url) : undefined;
  if (!parsed?.pathname.startsWith('/')) {
    return {
      names: [parsed?.protocol === 'data:' ? url.slice(0, DATA_URL_LENGTH) : url],
      query: '',
    };
  }
  const { protocol, host, pathname, search } = parsed;
  const segments = pathname.match(/[^/]+\/*/g) ?? [];
  const ends = segments.map((_, count) => segments.slice(-count - 1).join(''));
  if (ends.length > 1 && IDENTIFIER.test(ends[0]!)) ends.shift();
  const short = ends.length > 0 ? [...ends, pathname] : [host];
  return { names: [...short, host + pathname, `${protocol}//${host}${pathname}`], query: search };
}
