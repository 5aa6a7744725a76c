<script lang="ts">
  import WandSparkles from '@lucide/svelte/icons/wand-sparkles';
  import Wrench from '@lucide/svelte/icons/wrench';
  import { onMount } from 'svelte';
  import { t } from '@/lib/i18n/messages';
  import Button from '../ui/Button.svelte';
  import { headingOf, sentenceOf } from '../viewer/diagnosis/wording';
  import { describeFailure, formatName, hasOwnRules } from '../viewer/reading/wording';
  import type { Editor } from './editor';
  import { describeProblem } from './problem-text';
  import type { Sheet } from './sheet.svelte';

  interface Props {
    sheet: Sheet;
    text: string;
    report: (error: unknown) => void;
  }

  const { sheet, text, report }: Props = $props();
  const { outdated, viewer } = $derived(sheet.versions);
  const reading = $derived(outdated ? undefined : viewer?.layers.reading);
  /** YAML, a table or a log is not broken JSON, and is not marked as such. */
  const other = $derived(reading && hasOwnRules(reading) ? reading : undefined);
  const isUndecided = $derived(!outdated && viewer?.layers.isUndecided);
  const mark = $derived(other || isUndecided ? undefined : sheet.versions.mark);
  let parent: HTMLElement;
  let editor = $state.raw<Editor>();
  const { findings } = $derived(sheet);
  const [diagnosed] = $derived(mark?.problem.code === 'too-deep' ? [] : findings.errors);
  let repairing = $state(false);
  /** The text as a repair left it. */
  let repaired = $state.raw<Blob>();

  async function applyRepair(json: Blob): Promise<void> {
    const text = await json.text();
    editor?.replace(text);
    editor?.focus();
    repaired = sheet.body;
  }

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

  // Between scans, the editor moves the marks it has along with the edits.
  $effect(() => {
    if (findings.text !== sheet.body) return;
    const list = other ? [] : findings.list;
    editor?.showMarks(mark ? list : list.filter((it) => it.severity !== 'error'), mark);
  });
</script>

<section aria-label={t('workbench.editor')}>
  <div class="toolbar">
    <Button
      label={t('workbench.format')}
      title={t('workbench.formatHint')}
      icon={WandSparkles}
      disabled={sheet.body.size === 0 || other !== undefined}
      onclick={format}
    />
    {#if mark && diagnosed}
      <Button label={t('repair.editText')} icon={Wrench} onclick={() => (repairing = true)} />
    {/if}
  </div>
  <div class="editor" dir="ltr" bind:this={parent}></div>
  <div class="verdict" class:invalid={mark || other?.failure}>
    {#if mark}
      <!-- Otherwise the viewer has the same text, and announces the problem itself. -->
      <div role={outdated ? 'alert' : undefined}>
        <button
          type="button"
          title={t('problem.showPlace')}
          onclick={() => editor?.goTo((diagnosed ?? mark).position)}
        >
          {#if diagnosed}
            {`${headingOf(diagnosed)} ${sentenceOf(diagnosed)}`}
            {#if findings.errors.length > 1}
              {t('diagnosis.more', { count: findings.errors.length - 1 })}
            {/if}
          {:else}
            {describeProblem(mark.problem)}
          {/if}
        </button>
      </div>
    {:else if other?.failure}
      {describeFailure(other, other.failure).join(' ')}
    {:else if other}
      {t('reading.readWell', { name: formatName(other.format) })}
    {:else if repaired === sheet.body}
      <span role="status">{t('repair.edited')}</span>
      <button type="button" class="undo" onclick={() => editor?.undo()}>{t('repair.undo')}</button>
    {:else if viewer && !sheet.versions.mark}
      {t('workbench.valid')}
    {/if}
  </div>
</section>
{#if repairing}
  {#await import('../viewer/diagnosis/RepairDialog.svelte') then { default: RepairDialog }}
    <RepairDialog text={sheet.body} onapply={applyRepair} onclose={() => (repairing = false)} />
  {/await}
{/if}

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

  .undo {
    display: inline;
    color: var(--accent);
    text-decoration: underline;
  }
</style>
