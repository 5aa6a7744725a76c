import { IntlMessageFormat } from 'intl-messageformat';
import { english } from './messages/en';

export type MessageId = keyof typeof english;
export type MessageValues = Record<string, string | number>;

const LOCALE = 'en';
const compiled = new Map<MessageId, IntlMessageFormat>();
const counts = new Intl.NumberFormat(LOCALE);
const SIZE_UNITS = ['byte', 'kilobyte', 'megabyte', 'gigabyte', 'terabyte'] as const;

/** The catalog's sentence for `id`, as plain text. Messages use ICU syntax. */
export function t(id: MessageId, values?: MessageValues): string {
  if (!values) return english[id];
  let message = compiled.get(id);
  if (!message) {
    message = new IntlMessageFormat(english[id], LOCALE, undefined, { ignoreTag: true });
    compiled.set(id, message);
  }
  return String(message.format(values));
}

export function formatCount(count: number): string {
  return counts.format(count);
}

export function formatSize(bytes: number): string {
  const power = Math.min(Math.floor(Math.log10(Math.max(bytes, 1)) / 3), SIZE_UNITS.length - 1);
  return new Intl.NumberFormat(LOCALE, {
    style: 'unit',
    unit: SIZE_UNITS[power],
    unitDisplay: power === 0 ? 'long' : 'short',
    maximumSignificantDigits: 3,
  }).format(bytes / 1000 ** power);
}
