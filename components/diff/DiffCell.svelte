<!-- One side of a row. White space between the tags of its text would be shown. -->
<script lang="ts">
  import { t } from '@/lib/i18n/messages';
  import type { Cell, DiffRow } from '@/lib/tools/diff/rows';
  import { indentSteps } from '../viewer/tree/indentation';
  import { splitInvisible } from '@/lib/viewer/readable';

  interface Props {
    cell?: Cell;
    status: DiffRow['status'];
    side: 'left' | 'right';
    onunfold?: () => void;
  }

  const { cell, status, side, onunfold }: Props = $props();
  const tone = $derived(status === 'changed' ? (side === 'left' ? 'removed' : 'added') : status);
  const COLON = ': ';
  const SIGNS = { added: '+', removed: '−', moved: '↕', ignored: '∅' };
</script>

<!-- prettier-ignore -->
{#snippet readable(string: string)}{#each splitInvisible(string) as { text, escape }, index (index)}{#if escape
  }<span class="escape" title={t('viewer.invisible')}>{escape}</span>{:else}{text}{/if}{/each}{/snippet}

{#if cell}
  {@const { depth, label, text, kind, mark } = cell}
  <div class="cell {side} {tone}">
    {#if kind === 'text'}<span class="line">{label}</span>{/if}
    {#if status !== 'same' && tone !== 'same'}
      {@const name = t(`diff.status.${status}`)}
      <span class="sign" role="img" aria-label={name} title={name}>{SIGNS[tone]}</span>
    {:else}
      <span class="sign"></span>
    {/if}
    <!-- prettier-ignore -->
    <span class="content" style:--steps={indentSteps(depth, 0)}
      >{#if typeof label === 'string'}<bdi class="key">{@render readable(label)}</bdi
      >{COLON}{:else if label !== undefined && kind !== 'text'}<span class="index">{label}{COLON}</span
      >{/if}{#if onunfold}<button type="button" title={t('diff.unfold')} onclick={onunfold}
        tabindex={side === 'left' ? 0 : -1}>{@render readable(text)}</button
      >{:else}<bdi class={kind}>{#if mark && mark[1] > mark[0]}{@render readable(text.slice(0, mark[0]))}<mark
        >{@render readable(text.slice(...mark))}</mark>{@render readable(text.slice(mark[1]))
      }{:else}{@render readable(text)}{/if}</bdi>{/if}</span>
  </div>
{:else}
  <div class="cell {side} absent"></div>
{/if}

<style>
  .cell {
    display: flex;
    padding-inline: 4px 12px;
  }

  .right {
    border-inline-start: 1px solid var(--border);
  }

  .absent {
    background: var(--surface);
  }

  .added,
  .removed,
  .moved {
    background: color-mix(in srgb, var(--tone) 9%, var(--background));
  }

  .added {
    --tone: var(--added);
  }

  .removed {
    --tone: var(--error);
  }

  .moved {
    --tone: var(--accent);
  }

  .sign,
  .line {
    flex: none;
    color: var(--muted);
    user-select: none;
  }

  .sign {
    inline-size: 2.5ch;
    color: var(--tone, var(--muted));
    text-align: center;
  }

  .line {
    min-inline-size: 4ch;
    text-align: end;
  }

  .content {
    min-inline-size: 0;
    padding-inline-start: calc(var(--steps) * min(2ch, 1.6cqi));
    color: var(--json-punctuation);
    overflow-wrap: anywhere;
    white-space: pre-wrap;
  }

  .text {
    color: var(--text);
  }

  .index,
  .ignored bdi {
    color: var(--muted);
  }

  mark {
    border-radius: 2px;
    background: color-mix(in srgb, var(--tone) 28%, var(--background));
    color: var(--text);
  }

  .escape {
    background: var(--warning-surface);
    color: var(--warning);
  }

  .content:has(button) {
    display: flex;
    overflow: hidden;
    white-space: pre;
  }

  button {
    min-inline-size: 3ch;
    padding: 0;
    overflow: hidden;
    border: 0;
    background: none;
    color: var(--muted);
    font: inherit;
    text-overflow: ellipsis;
    white-space: pre;
    cursor: pointer;
  }

  button:hover {
    color: var(--accent);
  }
</style>
