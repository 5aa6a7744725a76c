<script lang="ts">
  import { t } from '@/lib/i18n/messages';
  import { visible } from '@/lib/viewer/readable';
  import type { TableState } from './table-state.svelte';

  const { table }: { table: TableState } = $props();
  const { arrangement, columns } = $derived(table);
  /** Thousands of options would delay the first rows, so they wait until the list is in use. */
  let isUsed = $state(false);
  const offered = $derived(
    [...columns.headings.keys()].filter(
      (at) => at === arrangement.filterColumn || (isUsed && !columns.hidden.has(at)),
    ),
  );
</script>

<input
  type="text"
  spellcheck="false"
  aria-label={t('grid.filter')}
  placeholder={t('grid.filter')}
  value={arrangement.filter}
  oninput={({ currentTarget }) => table.filter({ filter: currentTarget.value })}
/>
<select
  aria-label={t('grid.filterColumn')}
  onpointerenter={() => (isUsed = true)}
  onfocus={() => (isUsed = true)}
  bind:value={
    () => arrangement.filterColumn ?? null,
    (column) => table.filter({ filterColumn: column ?? undefined })
  }
>
  <option value={null}>{t('grid.anyColumn')}</option>
  {#each offered as column (column)}
    <option value={column}>{visible(columns.labelOf(column))}</option>
  {/each}
</select>

<style>
  input {
    flex: 1 1 100px;
    max-inline-size: 220px;
  }

  select {
    max-inline-size: min(220px, 40cqi);
    field-sizing: content;
  }
</style>
