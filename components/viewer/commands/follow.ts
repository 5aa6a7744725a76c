import { t } from '@/lib/i18n/messages';
import { inTree, type Command } from './command';

export const followCommands: Command[] = [
  {
    id: 'follow',
    label: t('capture.follow'),
    checked: (viewer) => viewer.follow.on,
    available: (viewer) => inTree(viewer) && !viewer.status.complete && !viewer.status.problem,
    run: (viewer) => viewer.follow.toggle(),
  },
];
