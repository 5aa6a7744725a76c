<script lang="ts">
  import { t } from '../../../lib/platform/messages';
  import type { Statistics } from '../../../lib/tools/shape/shape';
  import { figuresOf } from './wording';

  const { statistics }: { statistics: Statistics } = $props();
</script>

<div class="statistics">
  <h2>{t('statistics.title')} <small>{t('statistics.exact')}</small></h2>
  <dl>
    {#each figuresOf(statistics) as { label, text, exact } (label)}
      <div>
        <dt>{label}</dt>
        <dd title={exact}>{text}</dd>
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
    margin-inline-start: 6px;
    color: var(--muted);
    font-size: var(--size-small);
    font-weight: 400;
  }

  dl {
    margin: 0;
    columns: 2;
    column-gap: 24px;
  }

  dl div {
    display: flex;
    justify-content: space-between;
    gap: 8px;
    break-inside: avoid;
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
