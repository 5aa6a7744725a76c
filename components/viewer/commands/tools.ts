import { t } from '@/lib/i18n/messages';
import { activeScope } from '../tools/scope';
import { inTree, type Command } from './command';

export const toolCommands: Command[] = [
  {
    id: 'choose-node',
    label: t('tools.chooseNode'),
    menu: 'tools',
    onRow: true,
    available: inTree,
    async run(viewer) {
      viewer.chosenNode = await activeScope(viewer);
      if (viewer.chosenNode) viewer.say(t('tools.chosen'));
      else viewer.say(t('viewer.nodeUnfinished'), 'error');
    },
  },
];
