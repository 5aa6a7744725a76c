import type { Model } from '../model';
import { wordList } from '../names';
import { render, restoreKeys } from '../quicktype';
import { escapeInBraces, quote } from '../quote';

export const reserved = wordList(`
  Any Array Bool Codable CodingKey CodingKeys Data Date Decoder Dictionary Double Encoder Error Int
  Optional Protocol Self String Type`);

export async function write(model: Model): Promise<string> {
  const rendering = await render(model, 'swift', { initializers: false });
  return restoreKeys(rendering, (key) => quote(key, escapeInBraces));
}
