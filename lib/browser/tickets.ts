/** What a page that was closed before it loaded would have claimed is let go after this long. */
const UNCLAIMED_MS = 60_000;

/** In the service worker: what waits for an extension page that is still loading. */
export class Tickets<Item> {
  readonly #waiting = new Map<string, Item>();

  /** Gives a ticket, which may stand in an address, and works once. */
  issue(item: Item): string {
    const ticket = crypto.randomUUID();
    this.#waiting.set(ticket, item);
    setTimeout(() => this.#waiting.delete(ticket), UNCLAIMED_MS);
    return ticket;
  }

  claim(ticket: string): Item | undefined {
    const item = this.#waiting.get(ticket);
    this.#waiting.delete(ticket);
    return item;
  }
}
