<!-- A draft or a recent file, which opens on a click and is deleted on two. -->
<script lang="ts">
  import Trash from '@lucide/svelte/icons/trash-2';
  import Button from '../ui/Button.svelte';

  interface Props {
    title: string;
    detail: string;
    current: boolean;
    disabled: boolean;
    deleteLabel: string;
    confirmLabel: string;
    onopen: () => void;
    ondelete: () => void;
  }

  const { title, detail, current, disabled, deleteLabel, confirmLabel, onopen, ondelete }: Props =
    $props();
  let confirming = $state(false);
</script>

<li class:current>
  <button type="button" {disabled} aria-current={current} onclick={onopen}>
    <bdi>{title}</bdi>
    <small>{detail}</small>
  </button>
  <Button
    icon={Trash}
    iconOnly={confirming ? undefined : 'always'}
    outlined={confirming}
    label={confirming ? confirmLabel : deleteLabel}
    onclick={() => (confirming ? ondelete() : (confirming = true))}
    onblur={() => (confirming = false)}
  />
</li>

<style>
  li {
    display: flex;
    align-items: center;
    padding-inline-end: 4px;
    border-radius: var(--radius);
  }

  li:hover {
    background: var(--hover);
  }

  li.current {
    background: var(--selected);
  }

  button {
    display: grid;
    flex: 1;
    min-inline-size: 0;
    padding-block: 6px;
    padding-inline: 8px;
    border: 0;
    background: none;
    color: inherit;
    font: inherit;
    text-align: start;
  }

  button:enabled {
    cursor: pointer;
  }

  bdi {
    overflow: hidden;
    font: var(--size-small) / var(--line-code) var(--font-code);
    text-overflow: ellipsis;
    white-space: nowrap;
  }

  small {
    color: var(--muted);
    font-size: var(--size-small);
  }
</style>
