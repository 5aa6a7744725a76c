<script lang="ts">
  import { formatSize, t } from '@/lib/i18n/messages';
  import VirtualList from '@/components/ui/VirtualList.svelte';
  import type { StorageState } from './storage-state.svelte';

  const { storage }: { storage: StorageState } = $props();
  const PREVIEW_LENGTH = 200;
  const id = $props.id();

  const activeId = $derived.by(() => {
    const { chosenIndex, rows } = storage;
    const drawn =
      rows.viewport && chosenIndex >= rows.viewport.from && chosenIndex < rows.viewport.to;
    return drawn ? `${id}-${chosenIndex}` : undefined;
  });

  function move(event: KeyboardEvent): void {
    const page = Math.max(1, storage.rows.screenRows - 1);
    const step = {
      ArrowUp: -1,
      ArrowDown: 1,
      PageUp: -page,
      PageDown: page,
      Home: -Infinity,
      End: Infinity,
    }[event.key];
    if (!step) return;
    event.preventDefault();
    storage.choose(storage.chosenIndex + step);
  }
</script>

<div class="values">
  <VirtualList
    list={storage.rows}
    role="listbox"
    aria-label={t('storage.list')}
    aria-activedescendant={activeId}
    onkeydown={move}
  >
    {#snippet row(value, index)}
      <!-- svelte-ignore a11y_click_events_have_key_events, a11y_interactive_supports_focus -->
      <div
        id="{id}-{index}"
        class="value"
        role="option"
        aria-selected={value.id === storage.chosenId}
        aria-posinset={index + 1}
        aria-setsize={storage.shown.length}
        onclick={() => storage.choose(index)}
      >
        <span class="area" title={value.area}>{t(`storage.${value.area}`)}</span>
        <bdi class="name" title={value.key}>{value.key}</bdi>
        <span class="preview">{value.text.slice(0, PREVIEW_LENGTH)}</span>
        <span>{formatSize(value.size)}</span>
      </div>
    {/snippet}
  </VirtualList>
</div>

<style>
  .values {
    --line-code: 22px;
    --size-code: var(--size-small);
    --font-code: var(--font-text);
    block-size: 100%;
  }

  .values :global([aria-activedescendant]:focus) {
    --edge: var(--accent);
    outline: none;
  }

  .value {
    display: flex;
    gap: 10px;
    padding-inline: 12px 14px;
    color: var(--muted);
    white-space: nowrap;
    cursor: default;
    user-select: none;

    &:hover {
      background: var(--hover);
    }

    &[aria-selected='true'] {
      box-shadow: inset 2px 0 var(--edge, transparent);
      background: var(--selected);

      @media (forced-colors: active) {
        outline: 2px solid Highlight;
      }
    }
  }

  .area {
    flex: 0 0 48px;
  }

  .name,
  .preview {
    overflow: hidden;
    text-overflow: ellipsis;
  }

  .name {
    color: var(--text);
  }

  .preview {
    flex: 1;
  }
</style>
