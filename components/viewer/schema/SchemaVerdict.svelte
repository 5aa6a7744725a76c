<script lang="ts">
  import { onMount } from 'svelte';
  import { toPointer } from '@/lib/document/path';
  import { t } from '@/lib/i18n/messages';
  import type { Verdict } from '@/lib/tools/schema/validate';
  import type { Violation } from '@/lib/tools/schema/evaluation';
  import Banner from '@/components/ui/Banner.svelte';
  import Button from '@/components/ui/Button.svelte';
  import { PagedList } from '@/components/ui/paged-list.svelte';
  import VirtualList from '@/components/ui/VirtualList.svelte';
  import { bindCommand } from '../commands';
  import type { Scope } from '../tools/scope';
  import type { ViewerSession } from '../session.svelte';
  import { describe } from './wording';

  const { viewer, result }: { viewer: ViewerSession; result: Verdict & { scope: Scope } } =
    $props();
  const { violations, draft, scope, isPartial, duplicates, unchecked, ignored } = $derived(result);
  const clear = $derived(bindCommand(viewer, 'clear-schema-marks'));
  const list = new PagedList<Violation>(
    (from, count) =>
      Promise.resolve({
        from,
        total: violations.length,
        items: violations.slice(from, from + count),
      }),
    (error) => viewer.report(error),
  );

  onMount(() => void list.tasks.runLatest('load', () => list.reload()));

  function reveal({ offset }: Violation): void {
    viewer.show('tree');
    viewer.revealByte(scope.start + offset);
  }
</script>

{#if violations.length > 0}
  <Banner level="error" text={t('schema.invalid', { count: violations.length, draft })}>
    <Button outlined label={clear.label} onclick={clear.run} />
  </Banner>
{:else}
  <Banner level="info" text={t('schema.valid', { draft })} />
{/if}
{#if isPartial}<Banner level="warning" text={t('schema.partial')} />{/if}
{#each ignored as { cause, ...facts } (facts.place)}
  <Banner level="warning" text={t(`schema.ignored.${cause}`, facts)} />
{/each}
{#if duplicates}<Banner level="warning" text={t('tools.duplicates', { count: duplicates })} />{/if}
{#if unchecked.length > 0}
  <Banner level="warning" text={t('schema.unchecked', { names: unchecked.join(', ') })} />
{/if}
{#if violations.length > 0}
  <div class="errors">
    <VirtualList {list} role="group" aria-label={t('schema.errors')}>
      {#snippet row(violation: Violation)}
        <button type="button" class="violation" onclick={() => reveal(violation)}>
          <span class="path" dir="ltr">
            {toPointer([...scope.path, ...violation.path]) || t('schema.root')}
          </span>
          <span class="sentence">{describe(violation)}</span>
          <span class="rule" dir="ltr">{violation.rule}</span>
        </button>
      {/snippet}
    </VirtualList>
  </div>
{/if}

<style>
  .errors {
    position: relative;
    flex: 1 0 120px;
  }

  .errors > :global(*) {
    position: absolute;
    inset: 0;
  }

  button {
    display: flex;
    flex-wrap: wrap;
    align-items: baseline;
    column-gap: 12px;
    inline-size: 100%;
    padding-block: 3px;
    padding-inline: 14px 18px;
    border: 0;
    outline-offset: -2px;
    background: none;
    color: var(--text);
    font: inherit;
    text-align: start;
    overflow-wrap: anywhere;
    cursor: pointer;
  }

  button:hover {
    background: var(--hover);
  }

  .path {
    color: var(--json-key);
  }

  .sentence {
    flex: auto;
    font: var(--size-text) var(--font-text);
  }

  .rule {
    color: var(--muted);
    font-size: var(--size-small);
  }
</style>
