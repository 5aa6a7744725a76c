<!-- Names and values, with an empty row at the end that adds one when it is typed in. -->
<script lang="ts" generics="Row extends Entry">
  import X from '@lucide/svelte/icons/x';
  import type { Snippet } from 'svelte';
  import { t } from '@/lib/i18n/messages';
  import { entry, type Entry } from '@/lib/requests/request';
  import Button from '../ui/Button.svelte';

  interface Props {
    label: string;
    rows: Row[];
    /** With no row, the one at `index` is removed. */
    onchange: (index: number, row?: Row) => void;
    tickable?: boolean;
    /** Values may have line breaks. */
    multiline?: boolean;
    /** Stands in for the value of each row for which it is given. */
    hasOwnValue?: (row: Row) => boolean;
    ownValue?: Snippet<[Row, number]>;
  }

  const { label, rows, onchange, tickable, multiline, hasOwnValue, ownValue }: Props = $props();
  const shown = $derived([...rows, entry('', '') as Row]);
  let table: HTMLElement;

  /** Giving a value to a row that had none ticks it, as after a credential was left out. */
  function setValue(index: number, row: Row, value: string): void {
    onchange(index, { ...row, value, enabled: row.enabled || row.value === '' });
  }

  function remove(index: number): void {
    onchange(index);
    table.querySelectorAll<HTMLElement>('.name')[index]?.focus();
  }
</script>

<div bind:this={table} class="table" role="group" aria-label={label} dir="ltr">
  {#each shown as row, index (index)}
    {@const isBlank = index === rows.length}
    {@const name = row.name || String(index + 1)}
    {@const valueLabel = isBlank ? t('requests.value') : t('requests.valueOf', { name })}
    <div class="row" class:off={!row.enabled}>
      {#if tickable}
        <input
          type="checkbox"
          class:hidden={isBlank}
          aria-label={t('requests.use', { name })}
          checked={row.enabled}
          onchange={(event) => onchange(index, { ...row, enabled: event.currentTarget.checked })}
        />
      {/if}
      <input
        class="name code"
        aria-label={t('requests.name')}
        placeholder={t('requests.name')}
        spellcheck="false"
        autocomplete="off"
        value={row.name}
        oninput={(event) => onchange(index, { ...row, name: event.currentTarget.value })}
      />
      <div class="value">
        {#if ownValue && hasOwnValue?.(row)}
          {@render ownValue(row, index)}
        {:else}
          <svelte:element
            this={multiline ? 'textarea' : 'input'}
            class="code"
            aria-label={valueLabel}
            placeholder={isBlank ? t('requests.value') : undefined}
            spellcheck="false"
            autocomplete="off"
            value={row.value}
            oninput={(event: Event) =>
              setValue(index, row, (event.target as HTMLInputElement).value)}
          />
        {/if}
      </div>
      <span class:hidden={isBlank}>
        <Button
          label={t('requests.remove', { name })}
          icon={X}
          iconOnly="always"
          onclick={() => remove(index)}
        />
      </span>
    </div>
  {/each}
</div>

<style>
  .table {
    display: grid;
    gap: 4px;
  }

  .row,
  .value {
    display: flex;
    align-items: start;
    gap: 4px;
  }

  [type='checkbox'] {
    flex: none;
    margin-block: 7px 0;
    margin-inline: 0 2px;
  }

  .name {
    flex: 2 1 0;
  }

  .value {
    flex: 3 1 0;
    min-inline-size: 0;
  }

  .value .code {
    flex: 1;
  }

  .row.off .code {
    color: var(--muted);
    text-decoration: line-through;
  }

  .hidden {
    visibility: hidden;
  }
</style>
