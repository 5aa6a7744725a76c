import { base64Text } from './base64';

export type Wrapping = 'plain' | 'url' | 'html' | 'base64';

/** A container with something in it, or a string that holds one. */
const OPENING = /^\s*(?:"[[{]|\{\s*"|\[\s*(?:["[{]|(?:[\d.eE+-]+|true|false|null)\s*(?:,|\]\s*$)))/;
const URL_OPENING = /^(?:%7B|%5B|[[{]+%22)/i;
const HTML_OPENING = /^[\s[{]*[[{]\s*&(?:quot|#0*34|#x0*22);/i;

export function isJson(text: string): boolean {
  try {
    JSON.parse(text);
    return true;
  } catch {
    return false;
  }
}

/** Decodes as a form does, where the text has no other spelling of a space. */
export function decodeUrlText(text: string): string | undefined {
  try {
    return decodeURIComponent(text.includes('%20') ? text : text.replaceAll('+', ' '));
  } catch {
    return undefined;
  }
}

/** How a string holds JSON, if it does. A `cut` string is judged by its beginning. */
export function jsonWrapping(text: string, cut: boolean): Wrapping | undefined {
  const holdsJson = (inner = ''): boolean => OPENING.test(inner) && (cut || isJson(inner));
  if (HTML_OPENING.test(text)) return 'html';
  if (holdsJson(text)) return 'plain';
  if (URL_OPENING.test(text)) {
    const whole = cut ? text.replace(/(%[89a-f]\w)*(%\w?)?$/i, '') : text;
    return holdsJson(decodeUrlText(whole)) ? 'url' : undefined;
  }
  return /^(?:e[wy]|W[1-3wy])/.test(text) && holdsJson(base64Text(text, cut))
    ? 'base64'
    : undefined;
}
