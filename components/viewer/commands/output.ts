import { toJavaScript, toJq, toJsonPath, toPointer, toPython } from '@/lib/document/path';
import { t } from '@/lib/i18n/messages';
import * as exporting from '../output/exporting';
import { inTree, isWhole, type Command } from './command';
import { preferences } from '@/components/ui/preferences.svelte';

function sorting(order: 'ascending' | 'descending'): Omit<Command, 'id' | 'label'> {
  return {
    menu: 'view',
    available: isWhole,
    checked: ({ layers }) => layers.keyOrder === order,
    run: (viewer) => {
      viewer.stack.sort(viewer.layers.keyOrder === order ? 'source' : order);
      viewer.show('tree');
    },
  };
}

export const outputCommands: Command[] = [
  {
    id: 'copy-formatted',
    label: t('viewer.copyFormatted'),
    menu: 'copy',
    available: isWhole,
    run: (viewer) => exporting.copyFormatted(viewer),
  },
  { id: 'copy-body', label: t('viewer.copyBody'), menu: 'copy', run: exporting.copyBody },
  {
    id: 'copy-node',
    label: t('viewer.copyNode'),
    keys: ['Mod+C'],
    menu: 'copy',
    onRow: true,
    views: ['tree', 'raw', 'source'],
    available: (viewer) => inTree(viewer) || viewer.selection.range !== undefined,
    run: exporting.copyNode,
  },
  {
    id: 'copy-value',
    label: t('output.copyValue'),
    menu: 'copy',
    onRow: true,
    available: inTree,
    run: exporting.copyValue,
  },
  {
    id: 'copy-key',
    label: t('output.copyKey'),
    menu: 'copy',
    onRow: true,
    available: inTree,
    run: exporting.copyKey,
  },
  {
    id: 'copy-pretty',
    label: t('output.copyPretty'),
    menu: 'copy',
    onRow: true,
    available: inTree,
    run: (viewer) => exporting.copyJson(viewer, { layout: 'pretty' }),
  },
  {
    id: 'copy-minified',
    label: t('output.copyMinified'),
    menu: 'copy',
    onRow: true,
    available: inTree,
    run: (viewer) => exporting.copyJson(viewer, { layout: 'minified' }),
  },
  {
    id: 'copy-path',
    label: t('viewer.copyPath'),
    keys: ['P'],
    menu: 'copy',
    onRow: true,
    available: inTree,
    run: (viewer) => exporting.copyPath(viewer, toJavaScript),
  },
  {
    id: 'copy-pointer',
    label: t('viewer.copyPointer'),
    keys: ['Shift+P'],
    menu: 'copy',
    onRow: true,
    available: inTree,
    run: (viewer) => exporting.copyPath(viewer, toPointer),
  },
  {
    id: 'copy-jsonpath',
    label: t('output.copyJsonPath'),
    menu: 'copy',
    onRow: true,
    available: inTree,
    run: (viewer) => exporting.copyPath(viewer, toJsonPath),
  },
  {
    id: 'copy-jq',
    label: t('output.copyJq'),
    menu: 'copy',
    onRow: true,
    available: inTree,
    run: (viewer) => exporting.copyPath(viewer, (path) => toJq(path, viewer.status.records)),
  },
  {
    id: 'copy-python',
    label: t('output.copyPython'),
    menu: 'copy',
    onRow: true,
    available: inTree,
    run: (viewer) => exporting.copyPath(viewer, toPython),
  },
  {
    id: 'save-body',
    label: t('viewer.saveBody'),
    keys: ['Mod+S'],
    whileTyping: true,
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
  {
    id: 'output-options',
    label: t('output.options'),
    menu: 'save',
    run: (viewer) => viewer.openDialog(import('../output/OutputDialog.svelte'), {}),
  },
  {
    id: 'select-all',
    label: t('output.selectAll'),
    keys: ['Mod+A'],
    views: ['tree', 'raw', 'source'],
    available: (viewer) => inTree(viewer) || viewer.view !== 'tree',
    run: ({ selection }) => {
      getSelection()?.removeAllRanges();
      selection.range = 'all';
    },
  },
  {
    id: 'formatted-text',
    label: t('output.formattedText'),
    menu: 'view',
    available: (viewer) => viewer.isWhole || viewer.layers.formatting !== undefined,
    checked: ({ layers }) => layers.formatting !== undefined,
    run: (viewer) => {
      viewer.stack.format(viewer.layers.formatting ? undefined : preferences.current.output);
      viewer.show('raw');
    },
  },
  { id: 'sort-ascending', label: t('output.sortAscending'), ...sorting('ascending') },
  { id: 'sort-descending', label: t('output.sortDescending'), ...sorting('descending') },
];
