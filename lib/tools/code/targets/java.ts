import type { Model } from '../model';
import { wordList } from '../names';
import { render, restoreKeys } from '../quicktype';
import { escapeUnits, quote } from '../quote';

export const reserved = wordList(`
  Boolean Class Converter Deserializer Double Exception Integer JsonNode JsonParser JsonProperty
  List Long Map Object Override Serializer String`);

const EMPTY_KEY =
  /@JsonProperty\(""\)\n( +)(public (.+) (\w+)\(\) .*)\n +@JsonProperty\(""\)\n +(public void (\w+).*)/g;
const HEADER = /^(?:package|import) .*;$/gm;

export async function write(model: Model): Promise<string> {
  const text = restoreKeys(await render(model, 'java', {}), (key) => quote(key, escapeUnits));
  // Some builds of Jackson declare the wider exception.
  const portable = text.replace(
    'obj) throws JsonProcessingException {',
    'obj) throws IOException {',
  );
  return asOneFile(mapEmptyKey(portable), model.name);
}

/** To Jackson, an empty name means the accessor's own. */
function mapEmptyKey(text: string): string {
  return text.replace(EMPTY_KEY, (_, ...groups: string[]) => {
    const [indent, getter, type, get, setter, set] = groups;
    return [
      '@JsonIgnore',
      getter,
      '@JsonIgnore',
      setter,
      '@JsonAnyGetter',
      `private java.util.Map<String, Object> writeEmptyKey() { return java.util.Collections.singletonMap("", ${get}()); }`,
      '@JsonAnySetter',
      `private void readEmptyKey(String key, ${type} value) { if (key.isEmpty()) ${set}(value); }`,
    ].join(`\n${indent}`);
  });
}

/** quicktype writes a file for each class. One file has one header, and one public class. */
function asOneFile(text: string, name: string): string {
  const header = [...new Set(text.match(HEADER))];
  const [, converter, ...types] = text.replace(HEADER, '').split(/^\/\/ \w+\.java$/m);
  const classes = [...types, converter]
    .join('')
    .replace(/^public (class (\w+))/gm, (whole, bare: string, own) =>
      own === name ? whole : bare,
    );
  return [header[0], header.slice(1).join('\n'), classes].join('\n\n').replace(/\n{3,}/g, '\n\n');
}
