import { toJavaScript, toPointer } from '../../../lib/document/path';
import { t } from '../../../lib/platform/messages';
import * as exporting from '../exporting';
import { inTree, isWhole, type Command } from './command';

export const outputCommands: Command[] = [
  {
    id: 'copy-formatted',
    label: t('viewer.copyFormatted'),
    menu: 'copy',
    available: isWhole,
    run: exporting.copyFormatted,
  },
  { id: 'copy-body', label: t('viewer.copyBody'), menu: 'copy', run: exporting.copyBody },
  {
    id: 'copy-node',
    label: t('viewer.copyNode'),
    keys: ['Mod+C'],
    menu: 'copy',
    available: inTree,
    run: exporting.copyNode,
  },
  {
    id: 'copy-path',
    label: t('viewer.copyPath'),
    keys: ['P'],
    menu: 'copy',
    available: inTree,
    run: (viewer) => exporting.copyPath(viewer, toJavaScript),
  },
  {
    id: 'copy-pointer',
    label: t('viewer.copyPointer'),
    keys: ['Shift+P'],
    menu: 'copy',
    available: inTree,
    run: (viewer) => exporting.copyPath(viewer, toPointer),
  },
  {
    id: 'save-body',
    label: t('viewer.saveBody'),
    keys: ['Mod+S'],
    menu: 'save',
    run: exporting.saveBody,
  },
  {
    id: 'save-formatted',
    label: t('viewer.saveFormatted'),
    menu: 'save',
    available: isWhole,
    run: exporting.saveFormatted,
  },
];
