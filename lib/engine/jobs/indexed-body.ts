import type { Node } from '../../document/cursor/cursor';
import type { JsonDocument } from '../json-document';

/** What a job is given of a whole, valid document. It opens it with `openCursor`. */
export interface IndexedBody {
  body: Blob;
  /** The answer to an `index` request. Without it, the job indexes the body. */
  packedIndex?: Blob;
  /** The value to work on, if not the whole document. */
  root?: Node;
}

/** Both Blobs travel by reference, so the job neither copies the bytes nor indexes them again. */
export async function indexedBodyOf(
  document: Pick<JsonDocument, 'body' | 'request'>,
  root?: Node,
): Promise<IndexedBody> {
  return { body: document.body, packedIndex: await document.request('index', {}), root };
}
