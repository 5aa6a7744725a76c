import type { Model } from '../model';
import { wordList } from '../names';
import { render, restoreKeys } from '../quicktype';
import { escapeUnits, quote } from '../quote';

export const reserved = wordList(`
  Converter CultureInfo DateOnly DateTime DateTimeOffset Dictionary Exception JsonConverter
  JsonSerializer List Object Serialize String System TimeOnly Type`);

export async function write(model: Model): Promise<string> {
  return restoreKeys(await render(model, 'csharp', {}), (key) => quote(key, escapeUnits));
}
