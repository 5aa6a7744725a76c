import { t } from '@/lib/i18n/messages';
import { inTree, type Command } from './command';
import { FollowState } from '../follow/follow-state.svelte';

export const followCommands: Command[] = [
  {
    id: 'follow',
    label: t('capture.follow'),
    checked: (viewer) => viewer.part(FollowState).on,
    available: (viewer) => inTree(viewer) && !viewer.status.complete && !viewer.status.problem,
    run: (viewer) => viewer.part(FollowState).toggle(),
  },
];
