<!-- A search box, in which Enter goes to the next match. -->
<script lang="ts">
  interface Props {
    input?: HTMLInputElement;
    label: string;
    value: string;
    isInvalid?: boolean;
    onsearch: (text: string) => void;
    onstep: (by: number) => void;
    onescape?: () => void;
  }

  let {
    input = $bindable(),
    label,
    value,
    isInvalid = false,
    onsearch,
    onstep,
    onescape,
  }: Props = $props();

  function onkeydown(event: KeyboardEvent): void {
    if (event.isComposing) return;
    if (event.key === 'Enter') onstep(event.shiftKey ? -1 : 1);
    else if (event.key === 'Escape' && onescape) onescape();
    else if (event.key === 'f' && (event.ctrlKey || event.metaKey)) input?.select();
    else return;
    event.preventDefault();
  }
</script>

<!-- svelte-ignore a11y_no_redundant_roles -->
<input
  bind:this={input}
  type="search"
  role="searchbox"
  dir="auto"
  spellcheck="false"
  aria-label={label}
  aria-invalid={isInvalid}
  placeholder={label}
  {value}
  oninput={({ currentTarget }) => onsearch(currentTarget.value)}
  {onkeydown}
/>

<style>
  input {
    flex: 1;
    box-sizing: border-box;
    inline-size: 72px;
    min-inline-size: 72px;
    max-inline-size: 220px;
    block-size: var(--control);
    margin-inline: 4px;
    padding-inline: 8px;
    border: 1px solid var(--border);
    border-radius: var(--radius);
    background: var(--background);
    color: var(--text);
    font: inherit;
  }

  input::placeholder {
    color: var(--muted);
  }

  :global(.viewer::highlight(json-loupe-match)) {
    background-color: #ffd84d;
    color: #1a1a1a;
  }

  :global(.viewer .scroller [data-match]) {
    box-shadow: inset 3px 0 var(--warning);
  }
</style>
