<!-- What a server printed around its JSON. It stays text, whatever tags it has. -->
<script lang="ts">
  import { t } from '@/lib/i18n/messages';
  import type { Reading } from '@/lib/viewer/reading';

  const { reading }: { reading: Reading } = $props();
</script>

<!-- svelte-ignore a11y_no_noninteractive_tabindex -->
<div role="group" aria-label={t('reading.strayText')} tabindex="0" dir="ltr">
  {#each reading.findings as { start, values } (start)}
    <pre>{values?.text}</pre>
  {/each}
</div>

<style>
  div {
    flex: none;
    overflow: auto;
    max-block-size: min(25%, 10em);
    border-block-end: 1px solid var(--border);
    background: var(--warning-surface);
    outline-offset: -2px;
  }

  pre {
    margin: 0;
    padding-block: 6px;
    padding-inline: 14px;
    font: var(--size-code) / var(--line-code) var(--font-code);
    overflow-wrap: anywhere;
    white-space: pre-wrap;
  }

  pre + pre {
    border-block-start: 1px dashed var(--border);
  }
</style>
