<!-- Types for the document, or the chosen node, in a language of the user's choice. -->
<script lang="ts">
  import Copy from '@lucide/svelte/icons/copy';
  import Download from '@lucide/svelte/icons/download';
  import { onDestroy, onMount } from 'svelte';
  import { copyText } from '@/lib/browser/clipboard';
  import { formatSize, t } from '@/lib/i18n/messages';
  import { saveFile } from '@/lib/browser/save';
  import { LANGUAGES } from '@/lib/tools/code/languages';
  import Banner from '@/components/ui/Banner.svelte';
  import Button from '@/components/ui/Button.svelte';
  import { hasAddress } from '../navigation/address';
  import { indexedScope } from '../tools/indexed-scope';
  import ToolFrame from '../tools/ToolFrame.svelte';
  import type { ViewerSession } from '../session.svelte';
  import { choices } from './choices.svelte';
  import { CodeState } from './code-state.svelte';
  import CodeLines from './CodeLines.svelte';

  const { viewer }: { viewer: ViewerSession } = $props();
  const report = (error: unknown): void => viewer.report(error);
  const output = new CodeState(report);
  const { code } = $derived(output);
  let picker: HTMLElement | undefined = $state();

  function followLink(): void {
    if (hasAddress(viewer)) choices.followLink(location.hash);
    update();
  }

  function update(): void {
    const { language, rootName, python } = choices;
    const wishes = { language, rootName, python: { ...python } };
    const { scope } = viewer;
    output.update(scope?.body, wishes, () => indexedScope(viewer, scope!)).catch(report);
  }

  function copy(): void {
    if (!code) return;
    const size = formatSize(new Blob([code.text]).size);
    copyText(code.text).then(() => viewer.say(t('viewer.copied', { size })), report);
  }

  function save(): void {
    if (code) saveFile(new Blob([code.text]), code.fileName).catch(report);
  }

  onMount(() => {
    if (hasAddress(viewer)) choices.followLink(location.hash);
    if (viewer.wantsFocus) picker?.focus();
    return viewer.changes.watch(() => viewer.scope, update);
  });
  onDestroy(() => output.clear());
</script>

<svelte:window onhashchange={followLink} />

<ToolFrame {viewer} run={output.run} onretry={update}>
  {#snippet controls()}
    <select
      name="language"
      aria-label={t('code.language')}
      bind:this={picker}
      bind:value={choices.language}
      onchange={update}
    >
      {#each Object.entries(LANGUAGES) as [id, { label }] (id)}
        <option value={id}>{label}</option>
      {/each}
    </select>
    <label>
      {t('code.rootName')}
      <input
        name="root"
        size="10"
        maxlength="60"
        spellcheck="false"
        autocomplete="off"
        bind:value={choices.rootName}
        oninput={update}
      />
    </label>
    {#each LANGUAGES[choices.language].options ?? [] as option (option)}
      <label>
        <input
          type="checkbox"
          name={option}
          bind:checked={choices.python[option]}
          onchange={update}
        />
        {t(`code.${option}`)}
      </label>
    {/each}
    <span class="actions">
      <Button
        label={t('code.copy')}
        icon={Copy}
        iconOnly="narrow"
        disabled={!code}
        onclick={copy}
      />
      <Button
        label={t('code.save')}
        icon={Download}
        iconOnly="narrow"
        disabled={!code}
        onclick={save}
      />
    </span>
  {/snippet}
  {#if code}
    <div class="output">
      {#if code.roundsPastBits}
        <Banner
          level="warning"
          text={t('code.rounds', { bits: code.roundsPastBits, language: code.language.label })}
        />
      {/if}
      {#if code.roundsFractions}
        <Banner
          level="warning"
          text={t('code.roundsFractions', { language: code.language.label })}
        />
      {/if}
      {#key code}
        <CodeLines text={code.text} runs={output.runs} {report} oncopy={copy} />
      {/key}
    </div>
  {/if}
</ToolFrame>

<style>
  .actions {
    display: flex;
    margin-inline-start: auto;
  }

  .output {
    display: flex;
    flex-direction: column;
    block-size: 100%;
  }
</style>
