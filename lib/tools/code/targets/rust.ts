import type { Model } from '../model';
import { wordList } from '../names';
import { render, restoreKeys } from '../quicktype';
import { escapeInBraces, quote } from '../quote';

export const reserved = wordList(`
  Box Clone Debug Deserialize Err HashMap None Ok Option Result Self Serialize Some String Vec`);

export async function write(model: Model): Promise<string> {
  const rendering = await render(model, 'rust', { 'leading-comments': false });
  return restoreKeys(rendering, (key) => quote(key, escapeInBraces));
}
