<script lang="ts">
  import { t } from '@/lib/i18n/messages';
  import Dialog from '@/components/ui/Dialog.svelte';
  import { describeShortcut } from '@/components/ui/shortcuts';
  import { COMMANDS } from '../commands';
  import { ROW_MENU_KEYS, TREE_KEYS } from '../tree/tree-keys';
  import type { DialogProps } from '../session.svelte';

  const { onclose }: DialogProps = $props();

  const depthKeys = COMMANDS.flatMap(({ menu, keys = [] }) => (menu === 'depth' ? keys : []));
  const commands = [
    ...COMMANDS.flatMap(({ label, keys, menu }) =>
      keys && menu !== 'depth' ? [{ label, keys }] : [],
    ),
    { label: t('commands.key.depth'), keys: [`${depthKeys[0]}–${depthKeys.at(-1)}`] },
  ];
  const inTree = [
    ...TREE_KEYS.map(([keys, , label]) => ({ label: t(label), keys })),
    { label: t('commands.key.menu'), keys: ROW_MENU_KEYS },
  ];
</script>

{#snippet group(heading: string, entries: { label: string; keys: string[] }[])}
  <h3>{heading}</h3>
  <dl>
    {#each entries as { label, keys }, index (index)}
      <dt>{label}</dt>
      <dd>
        {#each keys as key (key)}<kbd>{describeShortcut(key)}</kbd>{/each}
      </dd>
    {/each}
  </dl>
{/snippet}

<Dialog title={t('commands.shortcuts')} {onclose}>
  <!-- svelte-ignore a11y_no_noninteractive_tabindex -->
  <div class="sheet" tabindex="0" data-autofocus>
    {@render group(t('commands.list'), commands)}
    {@render group(t('commands.tree'), inTree)}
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
