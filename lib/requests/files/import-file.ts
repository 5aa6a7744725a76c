import { detectEncoding, toUtf8 } from '../../decode/encoding';
import { decodeUtf8 } from '../../document/bytes';
import { RequestError } from '../problems';
import { isHttpFile, MAX_IMPORT_BYTES } from '../recognize';
import type { Imported } from './imported';
import { readPostman } from './postman';
import { readHttpFile } from './read-http';

/** Reads a `.http` file, or a Postman collection or environment. Throws a `RequestError`. */
export async function importFile(file: File): Promise<Imported> {
  const { name } = file;
  if (file.size > MAX_IMPORT_BYTES) {
    throw new RequestError('fileTooLarge', { name, megabytes: MAX_IMPORT_BYTES / 1e6 });
  }
  const bytes = new Uint8Array(await file.arrayBuffer());
  const text = decodeUtf8(toUtf8(bytes, detectEncoding(bytes, {}).name));
  const imported = isHttpFile(file) ? readHttpFile(text) : readPostman(text, name);
  if (isHttpFile(file) && imported.requests.length === 0) {
    throw new RequestError('noRequests', { name });
  }
  return { ...imported, name: imported.name || name.replace(/(\.postman_\w+)?\.\w+$/i, '') };
}
