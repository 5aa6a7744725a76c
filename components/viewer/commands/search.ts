import { t } from '@/lib/i18n/messages';
import { preferences } from '@/components/ui/preferences.svelte';
import type { Command } from './command';
import { SearchState } from '../search/search-state.svelte';

function stepping(by: number): Omit<Command, 'id' | 'label'> {
  return {
    whileTyping: true,
    available: (viewer) => viewer.part(SearchState).count > 0,
    run: (viewer) => viewer.part(SearchState).step(by),
  };
}

export const searchCommands: Command[] = [
  {
    id: 'search',
    label: t('search.label'),
    keys: ['/', 'Mod+F'],
    run(viewer) {
      const { input } = viewer.part(SearchState);
      input?.focus();
      input?.select();
    },
  },
  { id: 'next-match', label: t('search.next'), keys: ['F3', 'Mod+G'], ...stepping(1) },
  {
    id: 'previous-match',
    label: t('search.previous'),
    keys: ['Shift+F3', 'Mod+Shift+G'],
    ...stepping(-1),
  },
  {
    id: 'minimap',
    label: t('search.minimap'),
    menu: 'view',
    views: ['tree'],
    checked: () => preferences.current.minimap,
    run: () => preferences.change({ minimap: !preferences.current.minimap }),
  },
];
