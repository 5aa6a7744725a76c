import { isoTime, unixTime } from '@/lib/decode/values/times';
import { locale, t } from '@/lib/i18n/messages';
import type { Preview, Scalar } from './preview';

const SECONDS = { year: 31_557_600, month: 2_629_800, day: 86_400, hour: 3600, minute: 60 };
const UNITS = Object.entries(SECONDS) as [Intl.RelativeTimeFormatUnit, number][];

// Made on first use: a formatter takes milliseconds to build, which first rows should not wait for.
let localFormat: Intl.DateTimeFormat | undefined;
let relativeFormat: Intl.RelativeTimeFormat | undefined;

function fromNow(time: number): string {
  const seconds = (time - Date.now()) / 1000;
  const [unit, length] = UNITS.find(([, each]) => Math.abs(seconds) >= each) ?? ['second', 1];
  relativeFormat ??= new Intl.RelativeTimeFormat(locale);
  return relativeFormat.format(Math.trunc(seconds / length), unit);
}

export function timePreview({ text, key }: Scalar): Preview | undefined {
  const time = isoTime(text) ?? unixTime(text, key);
  if (time === undefined) return undefined;
  localFormat ??= new Intl.DateTimeFormat(locale, { dateStyle: 'medium', timeStyle: 'long' });
  const times = { local: localFormat.format(time), relative: fromNow(time) };
  const utc = new Date(time).toISOString();
  return { label: t('values.time', times), detail: t('values.timeDetail', { ...times, utc }) };
}
