<!-- One side of Compare mode: a text box, or the name of what was opened. -->
<script lang="ts">
  import FileText from '@lucide/svelte/icons/file-text';
  import FolderOpen from '@lucide/svelte/icons/folder-open';
  import X from '@lucide/svelte/icons/x';
  import { tick } from 'svelte';
  import type { Side } from '@/lib/engine/jobs/diff';
  import { formatSize, t } from '@/lib/i18n/messages';
  import Button from '../ui/Button.svelte';
  import type { CompareInputs } from './compare-inputs.svelte';

  const { inputs, side }: { inputs: CompareInputs; side: Side } = $props();
  const input = $derived(inputs[side]);
  let picker: HTMLInputElement;
  let box = $state<HTMLTextAreaElement>();

  export function focus(): void {
    box?.focus();
  }

  function picked(): void {
    inputs.setFiles(side, [...(picker.files ?? [])]);
    picker.value = '';
  }

  function clear(): void {
    inputs.setText(side, '');
    void tick().then(focus);
  }
</script>

<div class="input" data-side={side}>
  {#if input && input.text === undefined}
    <p>
      <FileText size={16} strokeWidth={1.75} />
      <bdi title={input.name}>{input.name}</bdi>
      <span>{formatSize(input.body.size)}</span>
    </p>
  {:else}
    <textarea
      bind:this={box}
      bind:value={() => input?.text ?? '', (text) => inputs.setText(side, text)}
      aria-label={t(`diff.text.${side}`)}
      placeholder={t('diff.placeholder')}
      spellcheck="false"
      dir="ltr"></textarea>
  {/if}
  <div class="buttons">
    <Button
      label={t(`diff.pick.${side}`)}
      title={t(`diff.pick.${side}`)}
      icon={FolderOpen}
      iconOnly="always"
      onclick={() => picker.click()}
    />
    <Button
      label={t(`diff.clear.${side}`)}
      title={t(`diff.clear.${side}`)}
      icon={X}
      iconOnly="always"
      disabled={!input}
      onclick={clear}
    />
  </div>
  <input bind:this={picker} type="file" hidden onchange={picked} />
</div>

<style>
  .input {
    display: flex;
  }

  .input[data-side='right'] {
    border-inline-start: 1px solid var(--border);
  }

  textarea,
  p {
    flex: 1;
    min-inline-size: 0;
    margin: 0;
    padding-block: 8px;
    padding-inline: 14px 4px;
  }

  textarea {
    block-size: clamp(64px, 16vh, 200px);
    border: 0;
    background: none;
    color: inherit;
    font: var(--size-code) / var(--line-code) var(--font-code);
    resize: none;
    scrollbar-color: var(--thumb) transparent;
    scrollbar-width: thin;
  }

  p {
    display: flex;
    flex-wrap: wrap;
    place-content: center;
    align-items: center;
    gap: 2px 8px;
    color: var(--muted);
  }

  bdi {
    overflow: hidden;
    color: var(--text);
    text-overflow: ellipsis;
    white-space: nowrap;
  }

  .buttons {
    display: flex;
    flex-direction: column;
    padding: 4px;
  }
</style>
