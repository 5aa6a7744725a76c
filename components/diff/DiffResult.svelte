<!-- One comparison, which runs for as long as it is mounted. Other inputs or choices need another. -->
<script lang="ts">
  import Copy from '@lucide/svelte/icons/copy';
  import Download from '@lucide/svelte/icons/download';
  import { onMount } from 'svelte';
  import { t } from '@/lib/i18n/messages';
  import Note from '../network/Note.svelte';
  import Banner from '../ui/Banner.svelte';
  import Button from '../ui/Button.svelte';
  import RunStatus from '../ui/RunStatus.svelte';
  import Toast from '../ui/Toast.svelte';
  import { Comparison, type DiffChoices, type NamedInput } from './comparison.svelte';
  import SideBySide from './SideBySide.svelte';
  import { caveatsOf, headingOf } from './wording';

  interface Props {
    left?: NamedInput;
    right?: NamedInput;
    choices: DiffChoices;
    emptyText: string;
  }

  const { left, right, choices, emptyText }: Props = $props();
  /** Typing, or holding an arrow key in a list of responses, compares only where it rests. */
  const REST_MS = 250;
  const comparison = new Comparison();
  const { shown } = $derived(comparison);

  function start(): void {
    if (left && right) void comparison.start({ left, right }, choices);
  }

  onMount(() => {
    const timer = setTimeout(start, REST_MS);
    return () => {
      clearTimeout(timer);
      comparison.clear();
    };
  });
</script>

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

<style>
  .result {
    position: relative;
    flex: 1;
    min-block-size: 0;
  }
</style>
