import type { Token } from '@/lib/document/row';

const PRINTABLE_ASCII_WITHOUT_ESCAPES = /^[ -[\]-~]*$/;
const START_OF_LINK = /^"(https?:|\/)/i;

/** A key or string that is shown just as it is spelled. */
export function isPlainString({ text, cut }: Token): boolean {
  return !cut && PRINTABLE_ASCII_WITHOUT_ESCAPES.test(text);
}

/** False for a plain string that `linkTarget` is sure to refuse. */
export function mayLink({ text }: Token): boolean {
  return START_OF_LINK.test(text);
}
