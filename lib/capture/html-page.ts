import { Body } from './body';
import type { Capture } from './capture';
import { TextToBytes } from './encoder';
import type { Fidelity } from './fidelity';
import { navigationTiming } from './reader';
import { findCopy } from './response';

/** The JSON that a server sent as `text/html`, as UTF-8, and how sure that is. */
interface SentText {
  bytes: Uint8Array<ArrayBuffer>;
  fidelity: Fidelity;
}

/** Takes the response out of a page that Chrome has read as HTML, whose text is in `source`. */
export function captureHtml(source: HTMLElement): Capture {
  const body = new Body();
  const reading = recoverText(source.textContent);
  source.remove();
  source.replaceChildren();
  const fidelity = reading.then(({ bytes, fidelity }) => {
    body.append(bytes);
    body.end('complete');
    return fidelity;
  });
  // A second answer cannot be compared with a text that the parser has changed.
  async function compareWith(request: typeof findCopy): Promise<Fidelity> {
    const answer = await request();
    if (!answer) return { kind: 'differs' };
    return { kind: 'refetched', original: new Blob([(await decodeSource(answer)).bytes]) };
  }
  return { body, source, fidelity, compareWith, undecoded: false };
}

/**
 * Chrome's parser takes tags and entities in strings for markup. Its text is used if it has the size
 * that was sent, and otherwise the copy in the cache. No request is sent.
 */
async function recoverText(text: string): Promise<SentText> {
  const encoder = new TextToBytes(document.characterSet);
  const bytes = encoder.encode(text, true);
  const sentSize = navigationTiming()?.decodedBodySize;
  if (sentSize === bytes.length && !encoder.sawReplacement) {
    return { bytes, fidelity: { kind: 'exact' } };
  }
  const copy = await findCopy();
  if (copy && (await parsesTo(text, copy))) return decodeSource(copy);
  return { bytes, fidelity: { kind: 'parsed' } };
}

/** Servers of such pages seldom declare their charset, so whatever is valid UTF-8 is read as that. */
async function decodeSource(original: Blob): Promise<SentText> {
  const bytes = await original.bytes();
  try {
    new TextDecoder('utf-8', { fatal: true }).decode(bytes);
    return { bytes, fidelity: { kind: 'exact' } };
  } catch {
    const charset = document.characterSet;
    if (charset === 'UTF-8') return { bytes, fidelity: { kind: 'exact' } };
    const converted = new TextEncoder().encode(new TextDecoder(charset).decode(bytes));
    return { bytes: converted, fidelity: { kind: 'converted', charset, original } };
  }
}

/** The cache may hold another response to this address, as it does after a POST. */
async function parsesTo(text: string, copy: Blob): Promise<boolean> {
  const markup = new TextDecoder(document.characterSet).decode(await copy.arrayBuffer());
  try {
    return new DOMParser().parseFromString(markup, 'text/html').body.textContent === text;
  } catch {
    // The page's Trusted Types policy may forbid parsing.
    return false;
  }
}
