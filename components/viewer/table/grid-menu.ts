import { t } from '@/lib/i18n/messages';
import type { MenuItem } from '@/components/ui/MenuList.svelte';
import { describeShortcut } from '@/components/ui/shortcuts';
import { HEADER_ROW } from './grid-selection';
import type { TableState } from './table-state.svelte';

/** What can be done with the selected cells. */
export function menuItemsOf(table: TableState): MenuItem[] {
  const { active, selectedColumns } = table;
  const disabled = selectedColumns.length === 0;
  return [
    {
      label: t('viewer.copy'),
      shortcut: describeShortcut('Mod+C'),
      disabled,
      run: () => table.copy(),
    },
    { label: t('grid.copyWithHeadings'), disabled, run: () => table.copy(true) },
    {
      label: t('grid.showInTree'),
      shortcut: active.row === HEADER_ROW ? undefined : describeShortcut('Enter'),
      disabled: active.row === HEADER_ROW,
      run: () => table.activate(active),
    },
    {
      label: t('grid.selectColumns'),
      group: 'columns',
      shortcut: describeShortcut('Mod+ '),
      disabled,
      run: () => table.selectWhole('columns'),
    },
    {
      label: t('grid.hideColumns', { count: selectedColumns.length }),
      group: 'columns',
      disabled,
      run: () => table.setHidden(selectedColumns, true),
    },
  ];
}
