import { t } from '@/lib/i18n/messages';
import { inTree, type Command } from './command';

export const queryCommands: Command[] = [
  {
    id: 'query',
    label: t('query.open'),
    keys: ['Q'],
    menu: 'tools',
    available: (viewer) => viewer.hasTree,
    run: async ({ documents }) => (await import('../query/open')).openQuery(documents),
  },
  {
    id: 'query-source',
    label: t('query.showSource'),
    keys: ['O'],
    onRow: true,
    available: (viewer) => inTree(viewer) && viewer.documents.result?.offsets !== undefined,
    run: async (viewer) => (await import('../query/link-back')).showSource(viewer),
  },
];
