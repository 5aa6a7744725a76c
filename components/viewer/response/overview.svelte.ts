import type { NamedLink } from '@/lib/document/overview';
import type { JsonDocument } from '@/lib/engine/json-document';
import { pagesOfHeaders, relationNamed, resolvePages, type PageLinks } from '@/lib/http/page-links';
import type { ViewerSession } from '../session.svelte';

/** What the frame offers because of what the response holds: a table, and other pages. */
export class Overview {
  /** The document in the tree has a list of records. */
  hasRecords = $state(false);

  readonly #viewer: ViewerSession;
  #linksInBody = $state.raw<NamedLink[]>([]);

  constructor(viewer: ViewerSession) {
    this.#viewer = viewer;
    this.#follow(
      () => viewer.layers.inTree,
      (document) => document.request('hasRecords', {}),
      // The tab stays until the next document has been judged, so that typing does not blink it.
      (found) => (this.hasRecords = found ?? (this.hasRecords && viewer.hasTree)),
    );
    this.#follow(
      () => viewer.layers.source,
      (document) => document.request('links', {}),
      (links) => (this.#linksInBody = links ?? []),
    );
  }

  /** As absolute URLs. A `Link` header comes before the body. */
  get pages(): PageLinks {
    const { response, baseUrl } = this.#viewer.origin;
    const inBody: PageLinks = {};
    for (const [name, target] of this.#linksInBody) {
      const relation = relationNamed(name);
      if (relation) inBody[relation] ??= target;
    }
    const inHeaders = pagesOfHeaders(response?.headers ?? []);
    return { ...resolvePages(inBody, baseUrl), ...resolvePages(inHeaders, baseUrl) };
  }

  /** Asks each document of a layer once it is whole. Until it answers, `take` gets undefined. */
  #follow<Answer>(
    layer: () => JsonDocument,
    ask: (document: JsonDocument) => Promise<Answer>,
    take: (answer: Answer | undefined) => void,
  ): void {
    const viewer = this.#viewer;
    const whole = (): JsonDocument | undefined => {
      const { complete, problem, failure, rows } = layer().state;
      return complete && !problem && failure === undefined && rows > 0 ? layer() : undefined;
    };
    viewer.changes.watch(whole, (document) => {
      take(undefined);
      if (!document) return;
      ask(document).then(
        (answer) => document === whole() && take(answer),
        (error: unknown) => viewer.report(error),
      );
    });
  }
}
