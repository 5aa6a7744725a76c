import { renditionsOf, type Renditions } from '../../decode/values/renditions';
import { meaningOf } from '../../document/token';

/** Decodes one token of a document, given as it is spelled there. */
export async function run({ token }: { token: Blob }): Promise<Renditions> {
  const spelled = await token.text();
  return spelled.startsWith('"')
    ? renditionsOf(meaningOf(spelled))
    : { text: token, undecodable: false };
}
