import { readingsOf, type Readings } from '../../decode/values/readings';
import { meaningOf } from '../../document/token';

/** Decodes one token of a document, given as it is spelled there. */
export async function run({ token }: { token: Blob }): Promise<Readings> {
  const spelled = await token.text();
  return spelled.startsWith('"')
    ? readingsOf(meaningOf(spelled))
    : { text: token, undecodable: false };
}
