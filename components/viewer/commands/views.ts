import { t } from '../../../lib/platform/messages';
import type { Command } from './command';

export const viewCommands: Command[] = [
  {
    id: 'show-tree',
    label: t('viewer.tree'),
    keys: ['T'],
    available: (viewer) => viewer.hasTree,
    run: (viewer) => viewer.show('tree'),
  },
  { id: 'show-raw', label: t('viewer.raw'), keys: ['R'], run: (viewer) => viewer.show('raw') },
];
