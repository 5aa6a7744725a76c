<script lang="ts">
  interface Props {
    label: string;
    detail?: string;
    checked: boolean;
    disabled?: boolean;
    /** The switch moves only when `checked` does, so a refused change leaves it as it was. */
    onchange: (checked: boolean) => void;
  }

  const { label, detail, checked, disabled = false, onchange }: Props = $props();
</script>

<button
  type="button"
  role="switch"
  aria-checked={checked}
  {disabled}
  onclick={() => onchange(!checked)}
>
  <span class="text">
    <span class="label">{label}</span>
    {#if detail}<bdi class="detail">{detail}</bdi>{/if}
  </span>
  <span class="track"></span>
</button>

<style>
  button {
    display: flex;
    align-items: center;
    gap: 12px;
    inline-size: 100%;
    min-block-size: 44px;
    padding: 6px 8px;
    border: 0;
    border-radius: var(--radius);
    background: none;
    color: inherit;
    font: inherit;
    text-align: start;
  }

  button:enabled:hover {
    background: var(--hover);
    cursor: pointer;
  }

  button:disabled {
    opacity: 0.5;
  }

  .text {
    display: grid;
    flex: 1;
    justify-items: start;
  }

  .label {
    font-weight: 500;
  }

  .detail {
    color: var(--muted);
    font-size: var(--size-small);
    overflow-wrap: anywhere;
  }

  .track {
    flex: none;
    inline-size: 34px;
    padding: 2px;
    border: 1px solid transparent;
    border-radius: 10px;
    background: var(--muted);
  }

  .track::before {
    content: '';
    display: block;
    inline-size: 14px;
    block-size: 14px;
    border-radius: 50%;
    background: var(--on-accent);
    forced-color-adjust: none;
  }

  [aria-checked='true'] .track {
    background: var(--accent);
  }

  [aria-checked='true'] .track::before {
    margin-inline-start: 14px;
  }

  @media (prefers-reduced-motion: no-preference) {
    .track::before {
      transition: margin 120ms;
    }
  }

  @media (forced-colors: active) {
    .track::before {
      background: ButtonText;
    }

    [aria-checked='true'] .track::before {
      background: HighlightText;
    }
  }
</style>
