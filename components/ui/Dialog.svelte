<!-- A modal dialog, open for as long as it is mounted. Closing it gives the focus back. -->
<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import { onMount, type Snippet } from 'svelte';
  import { t } from '@/lib/i18n/messages';
  import Button from './Button.svelte';

  interface Props {
    title: string;
    /** `bare` has no title bar and sits near the top; `large` fills most of the window. */
    size?: 'bare' | 'small' | 'large';
    /** Buttons for the title bar. */
    actions?: Snippet;
    onclose: () => void;
    children: Snippet;
  }

  const { title, size = 'small', actions, onclose, children }: Props = $props();
  let dialog: HTMLDialogElement;

  onMount(() => {
    const opener = (dialog.getRootNode() as Document | ShadowRoot).activeElement;
    dialog.showModal();
    dialog.querySelector<HTMLElement>('[data-autofocus]')?.focus();
    return () => {
      if (opener instanceof HTMLElement) opener.focus({ preventScroll: true });
    };
  });

  /** Keys pressed in here are not shortcuts of what lies behind. */
  function onkeydown(event: KeyboardEvent): void {
    event.stopPropagation();
  }
</script>

<dialog bind:this={dialog} class={size} closedby="any" aria-label={title} {onclose} {onkeydown}>
  {#if size !== 'bare'}
    <div class="bar">
      <h2>{title}</h2>
      {@render actions?.()}
      <Button label={t('viewer.close')} icon={X} iconOnly="always" onclick={() => dialog.close()} />
    </div>
  {/if}
  <div class="content">{@render children()}</div>
</dialog>

<style>
  dialog[open] {
    display: flex;
    flex-direction: column;
    inline-size: min(560px, 100vw - 24px);
    max-inline-size: none;
    max-block-size: calc(100vh - 24px);
    padding: 0;
    border: 1px solid var(--border);
    border-radius: calc(var(--radius) + 4px);
    background: var(--background);
    color: var(--text);
    box-shadow: var(--shadow);
    container-type: inline-size;
  }

  dialog::backdrop {
    background: #0003;
  }

  dialog.bare {
    max-block-size: 80vh;
    margin-block-start: 10vh;
  }

  dialog.large {
    inline-size: min(1000px, 100vw - 24px);
    block-size: min(760px, 100vh - 24px);
  }

  .bar {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 2px;
    padding-block: 6px;
    padding-inline: 14px 6px;
    border-block-end: 1px solid var(--border);
  }

  h2 {
    flex: 1;
    overflow: hidden;
    margin: 0;
    font: inherit;
    font-weight: 600;
    text-overflow: ellipsis;
    white-space: nowrap;
  }

  .content {
    flex: 1 1 auto;
    overflow: auto;
    min-block-size: 0;
  }
</style>
