<!-- Two documents compared, with the choices that steer it. Fills its parent. -->
<script lang="ts">
  import Copy from '@lucide/svelte/icons/copy';
  import Download from '@lucide/svelte/icons/download';
  import { untrack, type Snippet } from 'svelte';
  import { t } from '@/lib/i18n/messages';
  import Note from '../network/Note.svelte';
  import Banner from '../ui/Banner.svelte';
  import Button from '../ui/Button.svelte';
  import Toast from '../ui/Toast.svelte';
  import RunStatus from '../ui/RunStatus.svelte';
  import { Comparison, DiffChoices, type NamedInput } from './comparison.svelte';
  import SideBySide from './SideBySide.svelte';
  import { caveatsOf, headingOf } from './wording';

  interface Props {
    left?: NamedInput;
    right?: NamedInput;
    /** Shown while a side is missing. */
    emptyText: string;
    controls?: Snippet;
  }

  const { left, right, emptyText, controls }: Props = $props();
  /** Typing, or holding an arrow key in a list of responses, compares only where it rests. */
  const REST_MS = 250;
  const choices = new DiffChoices();
  const comparison = new Comparison();
  const { shown } = $derived(comparison);
  const leftBody = $derived(left?.body);
  const rightBody = $derived(right?.body);

  function start(): void {
    if (left && right) void comparison.start({ left, right }, choices);
  }

  $effect(() => {
    void [leftBody, rightBody, choices.keys, choices.ignore];
    untrack(() => comparison.clear());
    const timer = setTimeout(start, REST_MS);
    return () => clearTimeout(timer);
  });
</script>

<div class="comparison">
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
  <RunStatus run={comparison.run} onretry={start} />
  {#each shown ? caveatsOf(shown.result, choices.keys) : [] as text (text)}
    <Banner level="warning" {text} />
  {/each}
  <div class="result">
    {#if !left || !right}
      <Note text={emptyText} />
    {:else if shown}
      {@const { result, list } = shown}
      {#key list}
        <SideBySide
          {list}
          headings={[
            headingOf(left.name, result.left.format),
            headingOf(right.name, result.right.format),
          ]}
          remark={choices.ignore.trim() && t('diff.ignored', { count: result.ignored })}
        >
          {#snippet actions()}
            <Button
              label={t('diff.copyPatch')}
              title={t('diff.copyPatch')}
              icon={Copy}
              iconOnly="narrow"
              onclick={() => comparison.copyPatch()}
            />
            <Button
              label={t('diff.savePatch')}
              title={t('diff.savePatch')}
              icon={Download}
              iconOnly="narrow"
              onclick={() => comparison.savePatch()}
            />
          {/snippet}
        </SideBySide>
      {/key}
    {/if}
  </div>
  <Toast toast={comparison.toasts.latest} />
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

  .result {
    position: relative;
    flex: 1;
    min-block-size: 0;
  }
</style>
