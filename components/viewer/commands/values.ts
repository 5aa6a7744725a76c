import { t } from '@/lib/i18n/messages';
import { preferences } from '@/components/ui/preferences.svelte';
import { openValue } from '../values/open-value';
import { inTree, type Command } from './command';

export const valueCommands: Command[] = [
  {
    id: 'open-value',
    label: t('values.open'),
    keys: ['V'],
    onRow: true,
    available: inTree,
    async run(viewer) {
      const row = (await viewer.tree.activeTrail()).at(-1);
      if (row?.kind === 'string' || row?.kind === 'number') openValue(viewer, row);
      else if (row?.key?.cut) openValue(viewer, row, row.key);
      else viewer.say(t('values.nothingToOpen'));
    },
  },
  {
    id: 'previews',
    label: t('values.previews'),
    keys: ['Shift+V'],
    menu: 'view',
    views: ['tree'],
    checked: () => preferences.current.previews,
    run: () => preferences.change({ previews: !preferences.current.previews }),
  },
];
