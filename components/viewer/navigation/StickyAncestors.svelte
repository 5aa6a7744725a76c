<!-- A shortcut for the pointer. The keyboard has the left arrow and the breadcrumb. -->
<script lang="ts">
  import { onMount, untrack } from 'svelte';
  import { t } from '@/lib/i18n/messages';
  import { indentSteps } from '../tree/indentation';
  import { indexOf, isPadded } from '../tree/item-index';
  import { readableString, spellOut } from '@/lib/viewer/readable';
  import { decodeString } from '@/lib/document/path';
  import type { Token } from '@/lib/document/row';
  import type { ViewerSession } from '../session.svelte';
  import { StickyState } from './sticky-state.svelte';

  interface Props {
    viewer: ViewerSession;
    width: number;
    onwheel: (event: WheelEvent) => void;
  }

  const { viewer, width, onwheel }: Props = $props();
  const sticky = untrack(() => new StickyState(viewer));

  onMount(() => {
    sticky.update();
    return viewer.tree.list.changes.add(() => sticky.update());
  });

  function keyText(key: Token): string {
    const pieces = readableString(decodeString(key));
    return spellOut(pieces);
  }
</script>

{#if sticky.rows.length > 0}
  <div class="stack" role="group" dir="ltr" aria-label={t('navigation.ancestors')} {onwheel}>
    {#each sticky.rows as row, level (level)}
      <!-- prettier-ignore -->
      <button
        type="button"
        tabindex="-1"
        data-line={row.id + 1}
        style:--steps={indentSteps(row.depth, width)}
        onclick={() => viewer.tree.revealRow(row.id)}
        onmousedown={(event) => event.preventDefault()}
      >{#if row.key}<span class="key">"<bdi>{keyText(row.key)}</bdi>"</span>:&#32;{/if
        }{#if indexOf(row) !== undefined}<span class="index" class:padded={isPadded(row)} data-index={row.position}></span>{/if
        }{row.value.text}</button>
    {/each}
  </div>
{/if}

<style>
  .stack {
    position: absolute;
    inset-block-start: 0;
    inset-inline: 0 14px;
    border-block-end: 1px solid var(--border);
    background: var(--background);
    user-select: none;
  }

  button {
    position: relative;
    display: block;
    overflow: hidden;
    inline-size: 100%;
    padding-block: 0;
    padding-inline: calc(var(--gutter, 28px) + var(--steps) * 2ch) 4px;
    border: 0;
    background: none;
    color: var(--json-punctuation);
    font: var(--size-code) / var(--line-code) var(--font-code);
    font-variant-ligatures: none;
    text-align: start;
    text-overflow: ellipsis;
    white-space: pre;
    cursor: pointer;
  }

  button:hover {
    background: var(--hover);
  }
</style>
