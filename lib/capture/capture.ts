import { Body } from './body';
import { TextToBytes } from './encoder';
import { checkFidelity, type Fidelity } from './fidelity';
import type { Route } from './page';
import { navigationTiming, readBody } from './reader';
import { findCopy, type ResponseFacts } from './response';

/** The page's response, taken out of the page. */
export interface Capture {
  body: Body;
  /** The element that held the text. It is no longer in the page. */
  source: HTMLElement;
  /** Settles after the body has ended. A body that was cut short is not compared. */
  fidelity: Promise<Fidelity>;
}

export function captureResponse(
  source: HTMLElement,
  route: Route,
  facts: ResponseFacts | undefined,
  connectionLost: Promise<void>,
): Capture {
  const guessed = route === 'plain' && !facts?.declaresCharset;
  const encoder = new TextToBytes(guessed ? document.characterSet : undefined);
  const body = new Body();
  // The parser goes on writing to a detached element, where the text costs no style or layout.
  source.remove();
  void readBody(source, encoder, body, connectionLost);

  async function compare(): Promise<Fidelity> {
    const ending = await body.whenEnded();
    if (ending !== 'complete' || body.size === 0) return { kind: 'exact' };
    const converted = encoder.keptDecoding || document.characterSet.startsWith('UTF-16');
    return checkFidelity({
      shown: body.blob,
      sentSize: navigationTiming()?.decodedBodySize || undefined,
      charset: converted ? document.characterSet : 'utf-8',
      sawReplacement: encoder.sawReplacement,
      findCopy,
    });
  }
  return { body, source, fidelity: compare() };
}
