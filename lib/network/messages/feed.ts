import { isUnfinished, type RecordedRequest } from '../request';
import { recordsOf } from './records';
import type { Direction } from './stream';

/** What the feed needs of a document. */
export interface Appendable {
  append(chunk: Blob): void;
  finish(): void;
}

interface Fed<Document> {
  /** Names the request, the direction and the first message that the document was begun with. */
  subject: string;
  /** How many of the stream's messages have been looked at. */
  count: number;
  finished: boolean;
  /** Absent until there is a record. */
  document?: Document;
}

/** Keeps a document of a request's messages in step with the request, by appending to it. */
export class MessageFeed<Document extends Appendable> {
  readonly #open: () => Document;
  #fed: Fed<Document> | undefined;
  #stopped = false;

  constructor(open: () => Document) {
    this.#open = open;
  }

  /** The document of these messages, if there are any, which the caller closes. One call at a time. */
  async show(request: RecordedRequest, direction?: Direction): Promise<Document | undefined> {
    const { messages = [], dropped = 0 } = request.stream ?? {};
    const subject = `${request.id} ${direction} ${dropped} ${messages[0]?.time}`;
    const previous = this.#fed;
    const continues =
      previous?.subject === subject && (!previous.finished || previous.count === messages.length);
    const fed: Fed<Document> = continues ? previous : { subject, count: 0, finished: false };
    const records = await recordsOf(request, { from: fed.count, direction });
    if (this.#stopped) return undefined;
    if (records.size > 0) (fed.document ??= this.#open()).append(records);
    if (!fed.finished && !isUnfinished(request)) {
      fed.finished = true;
      fed.document?.finish();
    }
    fed.count = messages.length;
    this.#fed = fed;
    return fed.document;
  }

  /** No more documents are opened. */
  stop(): void {
    this.#stopped = true;
  }
}
