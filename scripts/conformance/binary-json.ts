import type { Converter } from '../../lib/decode/format';
import { isStrictJson } from './json-test-suite';

const TOKEN = /"(?:[^"\\]|\\.)*"|-?\d[\d.eE+-]*|\S/g;

/** The JSON for one item, which must be strict and come with no findings. */
export function convertHex(converter: Converter, hex: string): string {
  const bytes = Buffer.from(hex.replaceAll('-', ''), 'hex');
  const { json, findings } = converter.convert(bytes, { guessed: false });
  const whole = Buffer.concat(json);
  if (findings.length > 0 || !isStrictJson(whole)) throw new Error(`not clean: ${whole}`);
  return whole.toString();
}

/** Equal for JSON that differs only in spacing, escapes, or the spelling of the same float. */
export function tokensOf(json: string): string {
  const canonical = (token: string): string => {
    if (token.startsWith('"')) return JSON.stringify(JSON.parse(token));
    if (!/^-?\d+[.eE]/.test(token)) return token;
    return `float(${token.startsWith('-') ? '-' : ''}${Math.abs(Number(token))})`;
  };
  return (json.match(TOKEN) ?? []).map(canonical).join(' ');
}
