import { base64Text } from './base64';
import { isJson } from './inner-json';

const PARTS = /^(?:Bearer )?(e[wy][\w-]+)\.([\w-]+)(\.[\w-]*)?$/i;

function objectText(part = ''): string | undefined {
  const text = base64Text(part, false);
  return text?.trimStart().startsWith('{') && isJson(text) ? text : undefined;
}

/** The header and claims of a signed token (RFC 7519), as spelled. A `cut` one has no claims. */
export function readJwt(text: string, cut = false): { header: string; claims: string } | undefined {
  const [, first, second, signature] = PARTS.exec(text) ?? [];
  const header = first && objectText(first);
  if (!header || !('alg' in JSON.parse(header))) return undefined;
  if (cut) return { header, claims: '{}' };
  const claims = signature && objectText(second);
  return claims ? { header, claims } : undefined;
}
