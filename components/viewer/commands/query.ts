import { t } from '@/lib/i18n/messages';
import { inTree, type Command } from './command';

export const queryCommands: Command[] = [
  {
    id: 'query',
    label: t('query.open'),
    keys: ['Q'],
    available: (viewer) => viewer.hasTree,
    run: async (viewer) => (await import('../query/open')).openQuery(viewer),
  },
  {
    id: 'query-source',
    label: t('query.showSource'),
    keys: ['O'],
    onRow: true,
    available: (viewer) => inTree(viewer) && viewer.layers.result?.offsets !== undefined,
    run: async (viewer) => (await import('../query/link-back')).showSource(viewer),
  },
];
