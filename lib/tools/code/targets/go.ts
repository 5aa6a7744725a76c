import type { Model } from '../model';
import { render, STAND_IN, type Rendering } from '../quicktype';
import { escapePoint, quote } from '../quote';

export const reserved = [];

/** The names that encoding/json accepts in a tag. It ignores any other. */
const FITS_TAG = /^(?!-$)[\p{L}\p{Nd}!#$%&()*+\-./:;<=>?@[\]^_{|}~ ]+$/u;
const STRUCT = /^type (\w+) struct \{\n[^]*?^\}/gm;
const FIELD = new RegExp(`^(\\s+(\\w+) .*\`json:")(${STAND_IN.source})(,omitempty)?"`, 'gm');

export async function write(model: Model): Promise<string> {
  const { text, keyOf } = await render(model, 'go', {});
  return text.replace(STRUCT, (struct, name: string) => restoreTags({ text: struct, keyOf }, name));
}

function restoreTags({ text, keyOf }: Rendering, name: string): string {
  const reads: string[] = [];
  const writes: string[] = [];
  const struct = text.replace(
    FIELD,
    (_, start: string, field: string, standIn: string, omit = '') => {
      const key = keyOf(standIn);
      if (FITS_TAG.test(key)) return `${start}${key}${omit}"`;
      const literal = quote(key, escapePoint);
      const assignment = `members[${literal}] = r.${field}`;
      reads.push(`\t\t${literal}: &r.${field},`);
      writes.push(omit ? `\tif r.${field} != nil {\n\t\t${assignment}\n\t}` : `\t${assignment}`);
      return `${start}-"`;
    },
  );
  return reads.length === 0 ? struct : `${struct}\n\n${methods(name, reads, writes)}`;
}

function methods(name: string, reads: string[], writes: string[]): string {
  return `// UnmarshalJSON also reads the keys that a struct tag cannot name.
func (r *${name}) UnmarshalJSON(data []byte) error {
	type tagged ${name}
	if err := json.Unmarshal(data, (*tagged)(r)); err != nil {
		return err
	}
	var members map[string]json.RawMessage
	if err := json.Unmarshal(data, &members); err != nil {
		return err
	}
	for key, field := range map[string]interface{}{
${reads.join('\n')}
	} {
		if raw, found := members[key]; found {
			if err := json.Unmarshal(raw, field); err != nil {
				return err
			}
		}
	}
	return nil
}

// MarshalJSON also writes the keys that a struct tag cannot name.
func (r ${name}) MarshalJSON() ([]byte, error) {
	type tagged ${name}
	data, err := json.Marshal((*tagged)(&r))
	if err != nil {
		return nil, err
	}
	var written map[string]json.RawMessage
	if err := json.Unmarshal(data, &written); err != nil {
		return nil, err
	}
	members := map[string]interface{}{}
	for key, raw := range written {
		members[key] = raw
	}
${writes.join('\n')}
	return json.Marshal(members)
}`;
}
