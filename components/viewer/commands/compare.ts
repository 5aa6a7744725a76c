import { toJsonPath } from '@/lib/document/path';
import { formatSize, t } from '@/lib/i18n/messages';
import { MAX_HELD_BYTES } from '@/lib/tools/value/limit';
import { originalName } from '../reading/file-names';
import type { Command } from './command';

export const compareCommands: Command[] = [
  {
    id: 'compare',
    label: t('diff.compareWith'),
    menu: 'tools',
    available: (viewer) => viewer.scope !== undefined,
    async run(viewer) {
      const { chosenNode, layers } = viewer;
      // The raw view's own document may be formatted or escaped text.
      const { body } = chosenNode ?? layers.unsorted;
      if (body.size > MAX_HELD_BYTES) {
        const sizes = { size: formatSize(body.size), limit: formatSize(MAX_HELD_BYTES) };
        return viewer.say(t('tools.tooBig', sizes), 'error');
      }
      const whole = originalName(viewer);
      const path = chosenNode && toJsonPath(chosenNode.path);
      const name = path ? t('diff.nodeName', { path, name: whole }) : whole;
      const { openInWorkbench } = await import('@/lib/browser/workbench');
      await openInWorkbench({ body, name, compare: true });
    },
  },
];
