<script lang="ts">
  import { onMount } from 'svelte';
  import { t } from '@/lib/i18n/messages';
  import { LANGUAGES } from './languages';
  import type { QueryState } from './query-state.svelte';
  import type { Suggestions } from './suggestions.svelte';

  interface Props {
    query: QueryState;
    suggestions: Suggestions;
    onleave: () => void;
  }

  const { query, suggestions, onleave }: Props = $props();
  const id = $props.id();
  const { options, active } = $derived(suggestions);
  let input: HTMLInputElement;

  onMount(() => void (query.input = input));

  $effect(() => {
    input.parentElement?.querySelectorAll('li')[active]?.scrollIntoView({ block: 'nearest' });
  });

  function oninput(): void {
    void suggestions.offerKeys();
    query.edit();
  }

  function onkeydown(event: KeyboardEvent): void {
    if (event.isComposing) return;
    const { key, shiftKey } = event;
    const isOpen = options.length > 0;
    if (key === 'ArrowDown' || key === 'ArrowUp') {
      if (isOpen) suggestions.step(key === 'ArrowDown' ? 1 : -1);
      else if (key === 'ArrowDown' && query.text) void suggestions.offerKeys();
      else suggestions.offerHistory().catch((error) => query.viewer.report(error));
    } else if (key === 'Enter' && active >= 0) {
      suggestions.choose(active);
    } else if (key === 'Enter') {
      suggestions.close();
      query.submit();
    } else if (key === 'Tab' && !shiftKey && isOpen) {
      suggestions.choose(Math.max(active, 0));
    } else if (key === 'Escape') {
      if (isOpen) suggestions.close();
      else if (query.run.phase === 'running') query.run.cancel();
      else onleave();
    } else {
      if (['ArrowLeft', 'ArrowRight', 'Home', 'End'].includes(key)) suggestions.close();
      return;
    }
    event.preventDefault();
  }
</script>

<div class="box">
  <input
    bind:this={input}
    bind:value={query.text}
    role="combobox"
    dir="ltr"
    autocomplete="off"
    autocapitalize="off"
    spellcheck="false"
    placeholder={LANGUAGES[query.language].example}
    aria-label={t('query.label')}
    aria-autocomplete="list"
    aria-controls={id}
    aria-expanded={options.length > 0}
    aria-activedescendant={active >= 0 ? `${id}-${active}` : undefined}
    aria-invalid={query.fault?.text === query.text.trim()}
    {oninput}
    onpointerdown={() => suggestions.close()}
    onblur={() => suggestions.close()}
    {onkeydown}
  />
  <ul
    {id}
    role="listbox"
    tabindex="-1"
    aria-label={suggestions.label}
    hidden={options.length === 0}
    onmousedown={(event) => event.preventDefault()}
  >
    {#each options as { text, detail, isAction }, index (index)}
      <!-- The box has the focus and hears the keys. -->
      <!-- svelte-ignore a11y_click_events_have_key_events -->
      <li
        id="{id}-{index}"
        role="option"
        class:action={isAction}
        aria-selected={index === active}
        onclick={() => suggestions.choose(index)}
      >
        <span>{text}</span>{#if detail}<small>{detail}</small>{/if}
      </li>
    {/each}
  </ul>
</div>

<style>
  .box {
    position: relative;
    flex: 1 1 140px;
    min-inline-size: 0;
  }

  input {
    box-sizing: border-box;
    inline-size: 100%;
    block-size: var(--control);
    padding-inline: 8px;
    border: 1px solid var(--border);
    border-radius: var(--radius);
    background: var(--background);
    color: var(--text);
    font: var(--size-code) var(--font-code);
  }

  input::placeholder {
    color: var(--muted);
  }

  input[aria-invalid='true'] {
    border-color: var(--error);
  }

  ul {
    position: absolute;
    z-index: 10;
    box-sizing: border-box;
    inline-size: min(100%, 520px);
    max-block-size: min(280px, 50vh);
    margin-block: 4px 0;
    padding: 4px;
    overflow-y: auto;
    border: 1px solid var(--border);
    border-radius: var(--radius);
    background: var(--raised);
    box-shadow: var(--shadow);
  }

  li {
    display: flex;
    justify-content: space-between;
    gap: 12px;
    padding-block: 4px;
    padding-inline: 6px;
    border-radius: var(--radius);
    cursor: pointer;
  }

  li:hover {
    background: var(--hover);
  }

  li[aria-selected='true'] {
    outline: 1px solid var(--accent);
    outline-offset: -1px;
    background: var(--selected);
  }

  li:not(.action) span {
    overflow: hidden;
    font: var(--size-code) var(--font-code);
    text-overflow: ellipsis;
    white-space: pre;
  }

  small,
  .action {
    color: var(--muted);
  }
</style>
