import { t } from '@/lib/i18n/messages';
import type { Command } from './command';

export const exportCommands: Command[] = [
  {
    id: 'export',
    label: t('export.command'),
    menu: 'tools',
    run: (viewer) => viewer.openDialog(import('../export/ExportDialog.svelte'), {}),
  },
];
