import type { ResponseFacts } from '../http/exchange';
import { Body } from './body';
import { BYTES_CHARSET, BYTES_TYPE } from './content-types';
import { TextToBytes, userDefinedBytes } from './encoder';
import { checkFidelity, type Fidelity } from './fidelity';
import type { Route } from './page';
import { navigationTiming, readBody } from './reader';
import { findCopy } from './response';

/** The page's response, taken out of the page. */
export interface Capture {
  body: Body;
  /** The element that held the text. It is no longer in the page. */
  source: HTMLElement;
  /** Settles after the body has ended. A body that was cut short is not compared. */
  fidelity: Promise<Fidelity>;
  /** Compares once more, with a copy from another source. */
  compareWith?: (copy: typeof findCopy) => Promise<Fidelity>;
  /** The body is the bytes that were sent, rather than Chrome's reading of them as UTF-8. */
  undecoded: boolean;
}

export function captureResponse(
  source: HTMLElement,
  route: Route,
  facts: ResponseFacts | undefined,
  connectionLost: Promise<void>,
): Capture {
  // A byte order mark overrules the charset, and Chrome has then read the body as text.
  if (document.contentType === BYTES_TYPE && document.characterSet === BYTES_CHARSET) {
    return captureBytes(source, connectionLost);
  }
  const guessed = route === 'plain' && !facts?.declaresCharset;
  const encoder = new TextToBytes(guessed ? document.characterSet : undefined);
  const body = new Body();
  // The parser goes on writing to a detached element, where the text costs no style or layout.
  source.remove();
  void readBody(source, encoder, body, connectionLost);

  async function compareWith(copy: typeof findCopy): Promise<Fidelity> {
    const ending = await body.whenEnded();
    if (ending !== 'complete' || body.size === 0) return { kind: 'exact' };
    const converted = encoder.keptDecoding || document.characterSet.startsWith('UTF-16');
    return checkFidelity({
      shown: body.blob,
      sentSize: navigationTiming()?.decodedBodySize || undefined,
      charset: converted ? document.characterSet : 'utf-8',
      sawReplacement: encoder.sawReplacement,
      findCopy: copy,
    });
  }
  return { body, source, fidelity: compareWith(findCopy), compareWith, undecoded: false };
}

function captureBytes(source: HTMLElement, connectionLost: Promise<void>): Capture {
  const body = new Body();
  source.remove();
  void readBody(source, { encode: userDefinedBytes }, body, connectionLost);
  const fidelity = body.whenEnded().then((ending): Fidelity => {
    const sentSize = navigationTiming()?.decodedBodySize || body.size;
    return { kind: ending !== 'complete' || sentSize === body.size ? 'exact' : 'differs' };
  });
  return { body, source, fidelity, undecoded: true };
}
