import type { Handover } from '../browser/runtime-messages';
import type { Clipping, Source } from './clipping';
import { toDocument, type FoundDocument } from './to-document';

/** The name says when the body is not the whole text, as the workbench shows no other label. */
export function nameOf(source: Source, found?: FoundDocument): string {
  const isPart = found !== undefined && found.leftOut > 0;
  return `${isPart ? 'part-of-' : ''}${source}.json`;
}

/** Valid JSON goes to the workbench alone. Anything else goes whole, to be mended there. */
export function handoverOf({ source, text }: Clipping): Handover {
  const found = toDocument(text);
  if (!found?.values || found.skipped > 0) return { body: new Blob([text]), name: nameOf(source) };
  return { body: found.body, name: nameOf(source, found) };
}
