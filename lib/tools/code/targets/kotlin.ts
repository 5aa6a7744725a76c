import type { Model, Type } from '../model';
import { wordList } from '../names';
import { render, restoreKeys } from '../quicktype';
import { escapeUnits, quote } from '../quote';

export const reserved = wordList(`
  Any Boolean Double HashMap Json JsonArray JsonElement JsonObject List Long Map SerialName
  Serializable String`);

export async function write(model: Model): Promise<string> {
  const rendering = await render(model, 'kotlin', { framework: 'kotlinx' }, withoutUnion);
  return restoreKeys(rendering, (key) => quote(key, escapeUnits).replaceAll('$', '\\$'));
}

/** kotlinx.serialization cannot read a bare value as a sealed class, but can as a JsonElement. */
function withoutUnion(type: Type): Type {
  const kinds = new Set(type.map(({ kind }) => (kind === 'integer' ? 'float' : kind)));
  kinds.delete('null');
  return kinds.size > 1 ? [] : type;
}
