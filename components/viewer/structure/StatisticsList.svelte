<script lang="ts">
  import { t } from '@/lib/i18n/messages';
  import type { Statistics } from '@/lib/tools/shape/shape';
  import { figuresOf } from './wording';

  const { statistics }: { statistics: Statistics } = $props();
</script>

<div class="statistics">
  <h2>{t('statistics.title')}</h2>
  <dl>
    {#each figuresOf(statistics) as { label, text, exact } (label)}
      <div class:wide={exact}>
        <dt>{label}</dt>
        <dd>
          {#if exact && exact !== text}<small>{exact}</small>{/if}
          {text}
        </dd>
      </div>
    {/each}
  </dl>
</div>

<style>
  .statistics {
    flex: 1 1 320px;
    max-inline-size: 460px;
  }

  small {
    margin-inline: 6px;
    color: var(--muted);
    font-size: var(--size-small);
    font-weight: 400;
  }

  dl {
    margin: 0;
    display: grid;
    grid-template-columns: 1fr 1fr;
    column-gap: 24px;
  }

  dl div {
    display: flex;
    justify-content: space-between;
    gap: 8px;
  }

  .wide {
    grid-column: 1 / -1;
  }

  dt {
    color: var(--muted);
  }

  dd {
    margin: 0;
    font-variant-numeric: tabular-nums;
    white-space: nowrap;
  }
</style>
