import { send } from '@/lib/browser/runtime-messages';
import { t } from '@/lib/i18n/messages';
import type { Command } from './command';

export const resendCommands: Command[] = [
  {
    id: 'edit-and-resend',
    label: t('network.editAndResend'),
    menu: 'tools',
    available: ({ origin }) => (origin.resend ?? origin.exchange) !== undefined,
    async run({ origin, layers }) {
      if (origin.resend) return origin.resend();
      // The overlay knows no cookie, credential or request body: the service worker adds those.
      const exchange = await origin.exchange;
      const { body, state } = layers.received;
      const contentType = origin.hints?.contentType ?? '';
      const startedAt = exchange?.startedAt ?? performance.timeOrigin;
      const response = state.finished ? { body, contentType, startedAt } : undefined;
      await send('edit-own-request', { exchange, response });
    },
  },
];
