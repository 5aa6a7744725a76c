import { send } from '@/lib/browser/runtime-messages';
import { t } from '@/lib/i18n/messages';
import { originalName } from '../reading/file-names';
import type { Command } from './command';

const inWorkbench = (): boolean =>
  location.protocol === 'chrome-extension:' && location.pathname === '/workbench.html';

export const generalCommands: Command[] = [
  {
    id: 'open-in-workbench',
    label: t('commands.workbench'),
    menu: 'more',
    available: ({ status }) => !inWorkbench() && (status.complete || status.problem !== undefined),
    async run(viewer) {
      const { openInWorkbench } = await import('@/lib/browser/workbench');
      await openInWorkbench({ body: viewer.layers.received.body, name: originalName(viewer) });
    },
  },
  {
    id: 'palette',
    label: t('commands.palette'),
    keys: ['Mod+K'],
    whileTyping: true,
    menu: 'more',
    run: (viewer) => viewer.openDialog(import('../palette/Palette.svelte'), {}),
  },
  {
    id: 'shortcuts',
    label: t('commands.shortcuts'),
    keys: ['?'],
    menu: 'more',
    run: (viewer) => viewer.openDialog(import('../palette/ShortcutSheet.svelte'), {}),
  },
  {
    id: 'options',
    label: t('commands.options'),
    menu: 'more',
    run: () => send('open-options'),
  },
];
