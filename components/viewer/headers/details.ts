import type { Exchange, MaskedHeader, NameValue } from '@/lib/http/exchange';
import { formatSize, t } from '@/lib/i18n/messages';

type Shown = Exchange & { requestHeaders: NameValue[]; responseHeaders: NameValue[] };

export function withHiddenMarked(exchange: Exchange): Shown {
  const mark = ({ name, value = t('headers.hidden') }: MaskedHeader): NameValue => ({
    name,
    value,
  });
  return {
    ...exchange,
    requestHeaders: exchange.requestHeaders.map(mark),
    responseHeaders: exchange.responseHeaders.map(mark),
  };
}

/** Leaves out what the browser has not measured, such as the end of a body that is still coming. */
export function measuresOf(timing: PerformanceNavigationTiming | undefined): NameValue[] {
  if (!timing) return [];
  const { transferSize, fetchStart, responseStart, responseEnd } = timing;
  const until = (moment: number): string =>
    t('headers.milliseconds', { time: moment - fetchStart });
  return [
    transferSize > 0 && { name: t('headers.transferred'), value: formatSize(transferSize) },
    responseStart > 0 && { name: t('headers.waiting'), value: until(responseStart) },
    responseEnd > 0 && { name: t('network.column.time'), value: until(responseEnd) },
  ].filter((measure) => measure !== false);
}
