<script lang="ts" generics="Id extends string">
  interface Props {
    label: string;
    /** A `mark` is a count or a dot after the label, and no part of the tab's name. */
    tabs: { id: Id; label: string; mark?: string }[];
    current: Id;
    onchoose: (id: Id) => void;
  }

  const { label, tabs, current, onchoose }: Props = $props();
  let strip: HTMLElement;

  function onkeydown(event: KeyboardEvent): void {
    const at = tabs.findIndex(({ id }) => id === current);
    const next = { ArrowRight: at + 1, ArrowLeft: at - 1, Home: 0, End: -1 }[event.key];
    if (next === undefined) return;
    event.preventDefault();
    const index = (next + tabs.length) % tabs.length;
    onchoose(tabs[index]!.id);
    strip.querySelectorAll('button')[index]?.focus();
  }
</script>

<div role="tablist" aria-label={label} bind:this={strip}>
  {#each tabs as tab (tab.id)}
    <button
      type="button"
      role="tab"
      data-mark={tab.mark || undefined}
      aria-selected={tab.id === current}
      tabindex={tab.id === current ? 0 : -1}
      onclick={() => onchoose(tab.id)}
      {onkeydown}
    >
      {tab.label}
    </button>
  {/each}
</div>

<style>
  div {
    display: flex;
    margin-block: -3px;
    margin-inline-end: auto;
  }

  button {
    block-size: calc(var(--control) + 6px);
    padding-inline: 9px;
    border: 0;
    border-block: 2px solid transparent;
    background: none;
    color: var(--muted);
    font: inherit;
    white-space: nowrap;
    cursor: pointer;
  }

  button:hover {
    background: var(--hover);
  }

  [data-mark]::after {
    content: attr(data-mark) / '';
    margin-inline-start: 4px;
    color: var(--accent);
    font-size: 11px;
  }

  [aria-selected='true'] {
    border-block-end-color: var(--accent);
    color: var(--text);
  }

  @media (forced-colors: active) {
    button {
      border-block-color: Canvas;
    }
  }
</style>
