import { t } from '../../../lib/platform/messages';
import { preferences } from '../../ui/preferences.svelte';
import type { Command } from './command';

export const searchCommands: Command[] = [
  {
    id: 'search',
    label: t('search.label'),
    keys: ['/', 'Mod+F'],
    run({ search }) {
      search.input?.focus();
      search.input?.select();
    },
  },
  {
    id: 'minimap',
    label: t('search.minimap'),
    menu: 'view',
    checked: () => preferences.current.minimap,
    run: () => preferences.change({ minimap: !preferences.current.minimap }),
  },
];
