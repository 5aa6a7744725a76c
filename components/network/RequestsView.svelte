<!-- Requests beside the selected one, or above it where there is no room. Needs a Theme around it. -->
<script lang="ts">
  import { onDestroy } from 'svelte';
  import { on } from 'svelte/events';
  import { isTyping, matchesShortcut } from '../ui/shortcuts';
  import Toast from '../ui/Toast.svelte';
  import type { ListState } from './list-state.svelte';
  import ListToolbar from './ListToolbar.svelte';
  import RequestDetail from './RequestDetail.svelte';
  import RequestList from './RequestList.svelte';

  interface Props {
    list: ListState;
    emptyText: string;
    scheme?: 'light' | 'dark';
  }

  const { list, emptyText, scheme }: Props = $props();
  let root: HTMLElement;
  let toolbar: ListToolbar;

  $effect(() => on(root, 'keydown', focusSearch));
  onDestroy(() => list.search.stop());

  function focusSearch(event: KeyboardEvent): void {
    const asked =
      matchesShortcut(event, 'Mod+F') || (matchesShortcut(event, '/') && !isTyping(event));
    if (!asked || event.defaultPrevented) return;
    event.preventDefault();
    // DevTools would open its own search bar, which cannot see into the panel.
    event.stopPropagation();
    toolbar.focusSearch();
  }

  function closeDetail(): void {
    list.selectedId = undefined;
    root.querySelector<HTMLElement>('[role=listbox]')?.focus();
  }
</script>

<div class="network" bind:this={root}>
  <ListToolbar {list} bind:this={toolbar} />
  <div class="panes" class:split={list.selected}>
    <div><RequestList {list} {emptyText} /></div>
    {#if list.selected}
      <div class="selected">
        <RequestDetail {list} request={list.selected} {scheme} onclose={closeDetail} />
      </div>
    {/if}
  </div>
  <Toast toast={list.toasts.latest} />
</div>

<style>
  .network {
    position: relative;
    display: flex;
    flex-direction: column;
    block-size: 100%;
    container-type: inline-size;
  }

  .panes {
    display: grid;
    flex: 1;
    grid-template: minmax(0, 1fr) / minmax(0, 1fr);
    min-block-size: 0;
  }

  .split {
    grid-template-columns: clamp(300px, 42%, 560px) minmax(0, 1fr);
  }

  .selected {
    border-inline-start: 1px solid var(--border);
  }

  @container (max-width: 700px) {
    .split {
      grid-template: max(110px, 32%) minmax(0, 1fr) / minmax(0, 1fr);
    }

    .selected {
      border-block-start: 1px solid var(--border);
      border-inline-start: 0;
    }
  }
</style>
