import { t } from '@/lib/i18n/messages';
import { preferences } from '@/components/ui/preferences.svelte';
import { copyPath } from '../output/exporting';
import { hasAddress } from '../navigation/address';
import { linkTo } from '@/lib/viewer/fragment';
import { inTree, type Command } from './command';

function toggle(name: 'lineNumbers' | 'wrapStrings'): Omit<Command, 'id' | 'label'> {
  return {
    menu: 'view',
    views: ['tree'],
    available: inTree,
    checked: () => preferences.current[name],
    run: () => preferences.change({ [name]: !preferences.current[name] }),
  };
}

export const navigationCommands: Command[] = [
  {
    id: 'go-to',
    label: t('navigation.goTo'),
    keys: ['G'],
    menu: 'more',
    available: (viewer) => !viewer.failed,
    run: (viewer) => viewer.openDialog(import('../navigation/GoToDialog.svelte'), {}),
  },
  {
    id: 'copy-link',
    label: t('navigation.copyLink'),
    menu: 'copy',
    onRow: true,
    available: (viewer) => inTree(viewer) && hasAddress(viewer) && !viewer.layers.result,
    run: async (viewer) => {
      await copyPath(viewer, (path) => linkTo(location.href, path));
      viewer.say(t('navigation.copiedLink'));
    },
  },
  { id: 'line-numbers', label: t('navigation.lineNumbers'), keys: ['L'], ...toggle('lineNumbers') },
  { id: 'wrap-strings', label: t('navigation.wrapStrings'), keys: ['W'], ...toggle('wrapStrings') },
];
