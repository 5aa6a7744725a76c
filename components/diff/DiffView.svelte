<!-- Two documents compared, with the choices that steer it. Fills its parent. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import { on } from 'svelte/events';
  import { t } from '@/lib/i18n/messages';
  import KeySheet from '../ui/KeySheet.svelte';
  import { isTyping, matchesShortcut } from '../ui/shortcuts';
  import { DiffChoices, type NamedInput } from './comparison.svelte';
  import { DIFF_KEYS } from './diff-keys';
  import DiffResult from './DiffResult.svelte';

  interface Props {
    left?: NamedInput;
    right?: NamedInput;
    /** Shown while a side is missing. */
    emptyText: string;
    controls?: Snippet;
  }

  const { left, right, emptyText, controls }: Props = $props();
  const choices = new DiffChoices();
  const leftBody = $derived(left?.body);
  const rightBody = $derived(right?.body);
  let showsKeys = $state(false);

  function onkeydown(event: KeyboardEvent): void {
    if (isTyping(event) || !matchesShortcut(event, '?')) return;
    event.preventDefault();
    showsKeys = true;
  }
</script>

<div class="comparison" {@attach (element) => on(element, 'keydown', onkeydown)}>
  <div class="choices">
    <label>
      {t('diff.keys')}
      <input bind:value={choices.keys} placeholder={t('diff.keysPlaceholder')} spellcheck="false" />
    </label>
    <label class="wide">
      {t('diff.ignore')}
      <input
        bind:value={choices.ignore}
        placeholder={t('diff.ignorePlaceholder')}
        spellcheck="false"
        dir="ltr"
      />
    </label>
    {@render controls?.()}
  </div>
  {#key [leftBody, rightBody, choices.keys, choices.ignore]}
    <DiffResult {left} {right} {choices} {emptyText} />
  {/key}
  {#if showsKeys}
    <KeySheet
      groups={[{ heading: t('commands.list'), entries: DIFF_KEYS }]}
      onclose={() => (showsKeys = false)}
    />
  {/if}
</div>

<style>
  .comparison {
    position: relative;
    display: flex;
    flex-direction: column;
    block-size: 100%;
    container-type: inline-size;
  }

  .choices,
  label {
    display: flex;
    align-items: center;
    gap: 6px;
  }

  .choices {
    flex-wrap: wrap;
    column-gap: 14px;
    padding-block: 6px;
    padding-inline: 14px 8px;
    border-block-end: 1px solid var(--border);
    color: var(--muted);
  }

  label {
    flex: 1 1 240px;
    white-space: nowrap;
  }

  .wide {
    flex: 6 1 200px;
  }

  input {
    flex: 1;
    inline-size: 0;
    block-size: var(--control);
    padding-inline: 6px;
    border: 1px solid var(--border);
    border-radius: var(--radius);
    background: var(--background);
    color: var(--text);
    font: var(--size-small) var(--font-code);
  }
</style>
