<!-- What there is to say about the open request, and about files that were just imported. -->
<script lang="ts">
  import { t } from '@/lib/i18n/messages';
  import { RequestError, type Skipped } from '@/lib/requests/problems';
  import { isHttpFile } from '@/lib/requests/recognize';
  import { namesIn } from '@/lib/requests/variables';
  import Banner from '../ui/Banner.svelte';
  import Button from '../ui/Button.svelte';
  import type { ImportReport, RequestDesk } from './desk.svelte';
  import { describeError, describeSkipped } from './wording';

  const { desk, onview }: { desk: RequestDesk; onview: (file: File) => void } = $props();
  const { current, library, saved } = $derived(desk);
  const undefinedNames = $derived(
    current.error instanceof RequestError && current.error.problem.code === 'undefinedVariables'
      ? namesIn(String(current.error.problem.values.names))
      : undefined,
  );

  function summaryOf({ items: [set, ...requests] }: ImportReport): string {
    const count = set.kind === 'collection' ? requests.length : set.variables.length;
    return t(`requests.imported.${set.kind}`, { name: set.name, count });
  }

  function unstoredIn({ items }: ImportReport): string[] {
    const sets = [...library.collections, ...library.environments];
    const isKept = sets.find(({ id }) => id === items[0].id)?.keepsCredentials ?? true;
    return isKept || library.incognito ? [] : library.credentialsIn(items);
  }
</script>

{#snippet dismiss(onclick: () => void)}
  <Button outlined label={t('workbench.dismiss')} {onclick} />
{/snippet}

{#snippet view(file: File)}
  {#if !isHttpFile(file)}
    <Button outlined label={t('requests.viewFile')} onclick={() => onview(file)} />
  {/if}
{/snippet}

{#snippet list(skipped: Skipped[])}
  {#if skipped.length > 0}
    <div role="status">
      <!-- svelte-ignore a11y_no_noninteractive_tabindex -->
      <ul tabindex="0">
        {#each skipped as each, index (index)}<li>{describeSkipped(each)}</li>{/each}
      </ul>
    </div>
  {/if}
{/snippet}

{#if desk.error}
  <Banner level="error" text={desk.error}>{@render dismiss(() => (desk.error = undefined))}</Banner>
{/if}
{#each desk.refusals as refusal (refusal)}
  <Banner level="error" text={describeError(refusal.error)}>
    {@render view(refusal.file)}
    {@render dismiss(() => (desk.refusals = desk.refusals.filter((it) => it !== refusal)))}
  </Banner>
{/each}
{#each desk.reports as report (report)}
  {@const names = unstoredIn(report).join(', ')}
  <Banner
    level={report.skipped.length > 0 ? 'warning' : 'info'}
    text={[summaryOf(report), names && t('requests.heldInTab', { names })].join(' ')}
  >
    {#if names}
      <Button
        outlined
        label={t('requests.storeCredentials')}
        onclick={() => desk.keepCredentials(report)}
      />
    {/if}
    {@render view(report.file)}
    {@render dismiss(() => (desk.reports = desk.reports.filter((it) => it !== report)))}
  </Banner>
  {@render list(report.skipped)}
{/each}
{#if current.skipped.length > 0}
  <Banner level="warning" text={t('requests.partlyRead')}>
    {@render dismiss(() => (current.skipped = []))}
  </Banner>
  {@render list(current.skipped)}
{/if}
{#if current.bodyIsInexact}
  <Banner level="warning" text={t('requests.inexactBody')}>
    {@render dismiss(() => (current.bodyIsInexact = false))}
  </Banner>
{/if}
{#if saved?.leftOut.length && !desk.isEdited(saved)}
  <Banner level="info" text={t('requests.wereLeftOut', { names: saved.leftOut.join(', ') })} />
{/if}
{#if current.error}
  <Banner level="error" text={describeError(current.error)}>
    {#if undefinedNames}
      <Button
        outlined
        label={t('requests.define')}
        onclick={() => desk.editEnvironment(undefinedNames)}
      />
    {/if}
  </Banner>
{/if}

<style>
  ul {
    max-block-size: 110px;
    margin: 0;
    padding-block: 6px;
    padding-inline: 40px 10px;
    overflow: auto;
    border-block-end: 1px solid var(--border);
    background: var(--warning-surface);
    font-size: var(--size-small);
    overflow-wrap: anywhere;
  }
</style>
