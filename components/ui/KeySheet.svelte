<!-- A dialog that lists keys under headings. -->
<script lang="ts" module>
  export interface KeyGroup {
    heading: string;
    entries: { label: string; keys: string[] }[];
  }
</script>

<script lang="ts">
  import { t } from '@/lib/i18n/messages';
  import Dialog from './Dialog.svelte';
  import { describeShortcut } from './shortcuts';

  const { groups, onclose }: { groups: KeyGroup[]; onclose: () => void } = $props();
</script>

<Dialog title={t('commands.shortcuts')} {onclose}>
  <!-- svelte-ignore a11y_no_noninteractive_tabindex -->
  <div class="sheet" tabindex="0" data-autofocus>
    {#each groups as { heading, entries } (heading)}
      <h3>{heading}</h3>
      <dl>
        {#each entries as { label, keys }, index (index)}
          <dt>{label}</dt>
          <dd>
            {#each keys as key (key)}<kbd>{describeShortcut(key)}</kbd>{/each}
          </dd>
        {/each}
      </dl>
    {/each}
  </div>
</Dialog>

<style>
  .sheet {
    padding-block: 1px 14px;
    padding-inline: 14px;
  }

  h3 {
    margin-block: 12px 6px;
    font: inherit;
    font-weight: 600;
  }

  dl {
    display: grid;
    grid-template-columns: 3fr 2fr;
    align-items: baseline;
    gap: 4px 12px;
    margin: 0;
  }

  dd {
    display: flex;
    flex-wrap: wrap;
    justify-content: end;
    gap: 4px;
    margin: 0;
  }

  kbd {
    padding-block: 1px;
    padding-inline: 6px;
    border: 1px solid var(--border);
    border-radius: var(--radius);
    background: var(--surface);
    font: var(--size-small) var(--font-text);
  }
</style>
