import { t } from '@/lib/i18n/messages';
import type { Command } from './command';

export const readingCommands: Command[] = [
  {
    id: 'read-as',
    label: t('reading.readAs'),
    menu: 'view',
    available: ({ layers, failed }) => layers.reading !== undefined && !failed,
    run: (viewer) => viewer.openDialog(import('../reading/ReadAsDialog.svelte'), {}),
  },
];
