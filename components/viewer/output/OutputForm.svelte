<script lang="ts">
  import type { OutputOptions } from '@/lib/document/output-options';
  import { t } from '@/lib/i18n/messages';

  interface Props {
    options: OutputOptions;
    /** Gets all the options, as a plain object. */
    onchange: (options: OutputOptions) => void;
  }

  const { options, onchange }: Props = $props();
  const id = $props.id();

  const CHOICES = {
    layout: ['pretty', 'minified', 'string', 'lines'],
    indent: [2, 3, 4, 5, 6, 7, 8, 'tab'],
    keyOrder: ['source', 'ascending', 'descending'],
    lineEnding: ['lf', 'crlf'],
  } as const;
  const LISTS = ['layout', 'indent', 'keyOrder', 'lineEnding'] as const;
  const SWITCHES = ['finalNewline', 'escapeSlashes', 'escapeHtml', 'escapeNonAscii'] as const;
</script>

<div class="form">
  {#each LISTS as name (name)}
    <label for="{id}-{name}">{t(`output.${name}`)}</label>
    <select
      id="{id}-{name}"
      {name}
      data-autofocus={name === 'layout' || undefined}
      value={options[name]}
      disabled={name === 'indent' && options.layout !== 'pretty'}
      onchange={({ currentTarget }) =>
        onchange({ ...options, [name]: CHOICES[name][currentTarget.selectedIndex] })}
    >
      {#each CHOICES[name] as choice (choice)}
        <option value={choice}>
          {typeof choice === 'number'
            ? t('output.spaces', { count: choice })
            : t(`output.choice.${choice}`)}
        </option>
      {/each}
    </select>
  {/each}
  {#each SWITCHES as name (name)}
    <label class="switch">
      <input
        type="checkbox"
        {name}
        checked={options[name]}
        onchange={({ currentTarget }) => onchange({ ...options, [name]: currentTarget.checked })}
      />
      {t(`output.${name}`)}
    </label>
  {/each}
</div>

<style>
  .form {
    display: grid;
    grid-template-columns: auto minmax(0, 1fr);
    gap: 8px 16px;
    align-items: center;
  }

  select {
    max-inline-size: 18em;
    min-block-size: var(--control);
    padding-inline: 8px;
    border: 1px solid var(--thumb);
    border-radius: var(--radius);
    background: var(--raised);
    color: var(--text);
    font: inherit;
  }

  select:disabled {
    opacity: 0.5;
  }

  .switch {
    display: flex;
    grid-column: 1 / -1;
    gap: 8px;
    align-items: center;
    min-block-size: 24px;
  }

  input {
    margin: 0;
    accent-color: var(--accent);
  }
</style>
