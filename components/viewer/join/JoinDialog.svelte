<!-- One field's strings from all records, or a model's streamed answer, as text that grows with them. -->
<script lang="ts">
  import Copy from '@lucide/svelte/icons/copy';
  import Download from '@lucide/svelte/icons/download';
  import { onMount, untrack } from 'svelte';
  import Banner from '@/components/ui/Banner.svelte';
  import Button from '@/components/ui/Button.svelte';
  import Dialog from '@/components/ui/Dialog.svelte';
  import Tabs from '@/components/ui/Tabs.svelte';
  import { scanValue, skipSpace } from '@/lib/decode/scan-value';
  import type { Path } from '@/lib/document/path';
  import { t } from '@/lib/i18n/messages';
  import { MAX_JOINED_LENGTH, type TextPart } from '@/lib/tools/join/joined-text';
  import { visible } from '@/lib/viewer/readable';
  import BodyView from '../BodyView.svelte';
  import { stepText } from '../navigation/path-text';
  import type { DialogProps } from '../session.svelte';
  import MarkdownRendition from '../values/MarkdownRendition.svelte';
  import { ValueState } from '../values/value-state.svelte';
  import JoinedProse from './JoinedProse.svelte';
  import { JoinState } from './join-state.svelte';

  type Rendition = 'text' | 'markdown' | 'json';

  const { viewer, path, onclose }: DialogProps & { path?: Path } = $props();
  const join = untrack(() => new JoinState(viewer, path));
  const value = new ValueState();
  let chosenPart = $state<number>();
  let chosenRendition = $state<Rendition>();

  const parts = $derived(join.parts ?? []);
  const index = $derived(
    chosenPart ??
      Math.max(
        parts.findIndex(({ kind }) => kind === 'answer'),
        0,
      ),
  );
  const part = $derived(parts[index]);
  const text = $derived(part?.text ?? '');
  const contents = $derived(new Blob([text]));
  const renditions = $derived<Rendition[]>(isJson(text) ? ['json', 'text'] : ['text', 'markdown']);
  const rendition = $derived(renditions.find((id) => id === chosenRendition) ?? renditions[0]!);
  const title = $derived(
    path
      ? t('join.fieldTitle', { path: path.map(stepText).join('') || '[]' })
      : t('join.modelTitle'),
  );

  function isJson(candidate: string): boolean {
    if (!/^\s*[[{]/.test(candidate)) return false;
    const { valid, end } = scanValue(candidate, skipSpace(candidate, 0));
    return valid && skipSpace(candidate, end) === candidate.length;
  }

  /** Several choices of one answer, or calls of one tool, are numbered. */
  function labelOf(each: TextPart): string {
    if (each.kind === 'field') return title;
    const twins = parts.filter(({ kind, name }) => kind === each.kind && name === each.name);
    const label = each.name ? `${visible(each.name)}()` : t(`join.part.${each.kind}`);
    return twins.length > 1 ? `${label} ${twins.indexOf(each) + 1}` : label;
  }

  function showPart(id: string): void {
    chosenPart = Number(id);
    if (parts[chosenPart]?.kind === 'call' && chosenRendition === 'text')
      chosenRendition = undefined;
  }

  function save(): void {
    value.current = rendition;
    void value.save(contents, part?.name ?? 'joined');
  }

  onMount(() => join.start());
</script>

<Dialog {title} size="large" {onclose}>
  {#snippet actions()}
    <Button
      label={t('values.copy')}
      icon={Copy}
      iconOnly="narrow"
      disabled={!part}
      onclick={() => value.copy(contents)}
    />
    <Button
      label={t('values.save')}
      icon={Download}
      iconOnly="narrow"
      disabled={!part}
      onclick={save}
    />
  {/snippet}
  <div class="join">
    {#if parts.length > 1 || part?.kind === 'call' || part?.kind === 'reasoning'}
      <div class="strip parts">
        <Tabs
          label={t('join.parts')}
          tabs={parts.map((each, at) => ({ id: String(at), label: labelOf(each) }))}
          current={String(index)}
          onchoose={showPart}
        />
      </div>
    {/if}
    {#if part}
      <div class="strip">
        <Tabs
          label={t('values.readings')}
          tabs={renditions.map((id) => ({ id, label: t(`values.tab.${id}`) }))}
          current={rendition}
          onchoose={(id) => (chosenRendition = id)}
        />
        <span role="status">{value.message}</span>
        <span>{t('join.fragments', { count: part.fragments })}</span>
      </div>
    {/if}
    {#if join.failure}<Banner level="error" text={join.failure} />{/if}
    {#if join.isFull}<Banner
        level="warning"
        text={t('join.full', { limit: MAX_JOINED_LENGTH })}
      />{/if}
    <div class="shown" role={part && 'tabpanel'} aria-label={part && t(`values.tab.${rendition}`)}>
      {#key index}
        {#if !part}
          <p role="status">{t(join.parts ? 'join.nothing' : 'join.reading')}</p>
        {:else if rendition === 'json'}
          <BodyView body={contents} fileName="joined.json" />
        {:else if rendition === 'markdown'}
          <MarkdownRendition source={contents} />
        {:else}
          <JoinedProse {text} {contents} onerror={(error) => value.report(error)} />
        {/if}
      {/key}
    </div>
  </div>
</Dialog>

<style>
  .join {
    display: flex;
    flex-direction: column;
    block-size: 100%;
  }

  .strip {
    display: flex;
    flex: none;
    align-items: center;
    gap: 10px;
    padding-block: 3px;
    padding-inline: 14px;
    border-block-end: 1px solid var(--border);
    color: var(--muted);
    font-variant-numeric: tabular-nums;
  }

  .parts {
    overflow: auto hidden;
    background: var(--surface);
  }

  .shown {
    flex: 1;
    min-block-size: 120px;
  }

  .shown > :global(p) {
    margin: 24px;
    color: var(--muted);
    text-align: center;
  }
</style>
