<!-- A real viewer. Its shadow root and its frame keep custom CSS from the rest of the page. -->
<script lang="ts">
  import { mount, onMount, unmount, untrack } from 'svelte';
  import { t } from '@/lib/i18n/messages';
  import { documentOf } from '@/lib/engine/connect';
  import { PREVIEWED_SCHEME } from '../ui/appearance';
  import { preferences } from '../ui/preferences.svelte';
  import Viewer from '../viewer/Viewer.svelte';
  import type { OptionsState } from './options-state.svelte';
  import { SAMPLE, SAMPLE_NAME } from './sample';

  const { options }: { options: OptionsState } = $props();
  const startDepth = $derived(preferences.current.startDepth);
  let host: HTMLElement;
  let target = $state.raw<ShadowRoot>();

  onMount(() => void (target = host.attachShadow({ mode: 'open' })));

  $effect(() => {
    if (!target) return;
    // The starting depth shows only in a document that is opened anew.
    void startDepth;
    const client = documentOf(new Blob([SAMPLE]));
    const context = new Map([[PREVIEWED_SCHEME, () => options.previewed]]);
    const root = target;
    const viewer = untrack(() =>
      mount(Viewer, { target: root, context, props: { client, fileName: SAMPLE_NAME } }),
    );
    return () => {
      void unmount(viewer);
      client.close();
    };
  });
</script>

<section aria-label={t('options.preview')}><div bind:this={host}></div></section>

<style>
  section {
    block-size: 100%;
    border: 1px solid var(--border);
    border-radius: var(--radius);
    contain: strict;
  }
  div {
    block-size: 100%;
  }
</style>
