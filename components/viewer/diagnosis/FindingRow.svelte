<script lang="ts">
  import { t } from '@/lib/i18n/messages';
  import type { Listed } from './diagnosis.svelte';
  import ExcerptText from './ExcerptText.svelte';
  import { fixOf, sentenceOf } from './wording';

  const { finding, reveal }: { finding: Listed; reveal: (offset: number) => void } = $props();
  const {
    code,
    severity,
    start,
    line,
    column = 1,
    excerpt,
    related,
    relatedPlace,
  } = $derived(finding);
</script>

{#snippet words()}
  <span class="place {severity}">
    {line ? t('diagnosis.place', { line, column }) : t('diagnosis.byte', { offset: start })}
  </span>
  <span class="words">
    <span>{sentenceOf(finding)} <span class="fix">{fixOf(finding)}</span></span>
    {#if excerpt}<ExcerptText {excerpt} tone={severity} />{/if}
  </span>
{/snippet}

<li>
  {#if line}
    <button type="button" class="main" onclick={() => reveal(start)}>{@render words()}</button>
  {:else}
    <div class="main">{@render words()}</div>
  {/if}
  <div class="aside">
    <code>{code}</code>
    {#if relatedPlace && related !== undefined}
      <button type="button" class="related" onclick={() => reveal(related)}>
        {t(code === 'duplicate-key' ? 'diagnosis.first' : 'diagnosis.opened', { ...relatedPlace })}
      </button>
    {/if}
  </div>
</li>

<style>
  li {
    display: flex;
    gap: 0 12px;
    padding-block: 5px;
    padding-inline: 14px;
  }

  li:hover {
    background: var(--hover);
  }

  button {
    padding: 0;
    border: 0;
    background: none;
    color: inherit;
    font: inherit;
    text-align: start;
    cursor: pointer;
  }

  .main {
    display: flex;
    flex: 1;
    align-items: baseline;
    gap: 0 12px;
    min-inline-size: 0;
  }

  .place {
    flex: none;
    min-inline-size: 9.5em;
    color: var(--muted);
    font-size: var(--size-small);
    font-variant-numeric: tabular-nums;
  }

  .place.error {
    color: var(--error);
  }

  .place.warning {
    color: var(--warning);
  }

  .words {
    display: grid;
    overflow-wrap: anywhere;
  }

  .fix,
  .aside {
    color: var(--muted);
  }

  .aside {
    display: flex;
    flex-direction: column;
    align-items: end;
    gap: 0 12px;
    font-size: var(--size-small);
  }

  code {
    font-family: var(--font-code);
  }

  .related {
    min-block-size: 24px;
    color: var(--accent);
    text-decoration: underline;
  }

  @container (max-width: 640px) {
    li,
    .main {
      flex-direction: column;
    }

    .aside {
      flex-flow: row wrap;
      align-items: baseline;
    }
  }
</style>
