<script lang="ts">
  import WandSparkles from '@lucide/svelte/icons/wand-sparkles';
  import { onMount } from 'svelte';
  import { t } from '../../lib/platform/messages';
  import Button from '../ui/Button.svelte';
  import type { Editor } from './editor';
  import { describeProblem } from './problem-text';
  import type { Sheet } from './sheet.svelte';

  interface Props {
    sheet: Sheet;
    text: string;
    report: (error: unknown) => void;
  }

  const { sheet, text, report }: Props = $props();
  const { mark, outdated } = $derived(sheet.preview);
  let parent: HTMLElement;
  let editor = $state.raw<Editor>();

  async function format(): Promise<void> {
    const formatted = await sheet.formatted().catch(report);
    if (formatted) editor?.replace(formatted);
    else if (mark) editor?.goTo(mark.position);
    editor?.focus();
  }

  onMount(() => {
    let mounted = true;
    import('./editor')
      .then(({ Editor }) => {
        if (!mounted) return;
        editor = new Editor({ parent, text, onEdit: sheet.edit.bind(sheet), onFormat: format });
        editor.focus();
      })
      .catch(report);
    return () => {
      mounted = false;
      editor?.destroy();
    };
  });

  $effect(() => editor?.showMark(mark));
</script>

<section aria-label={t('workbench.editor')}>
  <div class="toolbar">
    <Button
      label={t('workbench.format')}
      title={t('workbench.formatHint')}
      icon={WandSparkles}
      disabled={sheet.body.size === 0}
      onclick={format}
    />
  </div>
  <div class="editor" dir="ltr" bind:this={parent}></div>
  <div class="verdict" class:invalid={mark}>
    {#if mark}
      <!-- Otherwise the viewer has the same text, and announces the problem itself. -->
      <div role={outdated ? 'alert' : undefined}>
        <button
          type="button"
          title={t('problem.showPlace')}
          onclick={() => editor?.goTo(mark.position)}
        >
          {describeProblem(mark.problem)}
        </button>
      </div>
    {:else if sheet.preview.shown?.state.complete}
      {t('workbench.valid')}
    {/if}
  </div>
</section>

<style>
  section {
    display: grid;
    grid-template: auto minmax(0, 1fr) auto / minmax(0, 1fr);
    block-size: 100%;
  }

  .toolbar {
    display: flex;
    padding-block: 5px;
    padding-inline: 8px;
    border-block-end: 1px solid var(--border);
    background: var(--surface);
  }

  .editor {
    isolation: isolate;
  }

  .verdict {
    min-block-size: calc(var(--control) + 1px);
    padding-block: 4px;
    padding-inline: 14px;
    border-block-start: 1px solid var(--border);
    background: var(--surface);
    color: var(--muted);
    font-size: var(--size-small);
  }

  .invalid {
    background: var(--error-surface);
    color: var(--error);
  }

  button {
    display: block;
    padding: 0;
    border: 0;
    background: none;
    color: inherit;
    font: inherit;
    text-align: start;
    cursor: pointer;
  }
</style>
