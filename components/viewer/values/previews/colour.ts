import { wordsOf } from '@/lib/decode/values/times';
import { t } from '@/lib/i18n/messages';
import type { Preview, Scalar } from './preview';

const COLOUR_KEY = /\b(?:colou?rs?|background|bg|foreground|fg|fill|stroke|hex|tint)\b/;
const FUNCTION = /^(?:rgba?|hsla?|hwb|(?:ok)?l(?:ab|ch)|color)\([\w\s.,%/+-]+\)$/i;
/** Without a letter or a leading zero, `#123456` may as well be a ticket's number. */
const EVIDENT_HEX = /^#(?=0|.*[a-f])(?:[\da-f]{3}|[\da-f]{6}|[\da-f]{8})$/i;
const NAME_OR_HEX = /^(?!inherit|initial|unset|revert|currentcolor)(?:[a-z]+|#[\da-f]+)$/i;
const LONGEST = 64;

export function colourPreview({ text, key }: Scalar): Preview | undefined {
  if (text.length > LONGEST) return undefined;
  const evident = EVIDENT_HEX.test(text) || FUNCTION.test(text);
  if (!evident && !(NAME_OR_HEX.test(text) && COLOUR_KEY.test(wordsOf(key)))) return undefined;
  if (!CSS.supports('color', text)) return undefined;
  return { label: '', detail: t('values.colour', { colour: text }), swatch: text };
}
