<script lang="ts">
  import { t } from '@/lib/i18n/messages';
  import type { ChangeList } from '@/lib/tools/repair/changes';
  import Banner from '@/components/ui/Banner.svelte';
  import ExcerptText from './ExcerptText.svelte';

  const { list }: { list: ChangeList } = $props();
  const { changes, total, unlistedLosses: losses } = $derived(list);
</script>

{#if total > changes.length}
  <Banner
    level={losses > 0 ? 'warning' : 'info'}
    text={t('repair.unlisted', { count: total - changes.length, losses })}
  />
{/if}
<ol aria-label={t('repair.changes')}>
  {#each changes as change (change)}
    <li>
      <span class="line">{t('repair.line', { line: change.line })}</span>
      <span class="side">{t('repair.before')}</span>
      <ExcerptText excerpt={change.before} tone="error" />
      <span class="side">{t('repair.after')}</span>
      <ExcerptText excerpt={change.after} tone="note" />
      {#if change.removed}
        <span class="removed">{t('repair.removed', { count: change.removed })}</span>
      {/if}
    </li>
  {/each}
</ol>

<style>
  ol {
    margin: 0;
    padding: 0;
    list-style: none;
  }

  li {
    display: grid;
    grid-template-columns: minmax(4em, auto) auto minmax(0, 1fr);
    align-items: baseline;
    gap: 3px 10px;
    padding-block: 7px;
    padding-inline: 14px;
    border-block-start: 1px solid var(--border);
    font-size: var(--size-small);
  }

  .side {
    grid-column: 2;
    color: var(--muted);
  }

  .removed {
    grid-column: 2 / -1;
    color: var(--warning);
  }
</style>
