<!-- A real viewer. Its shadow root and its frame keep custom CSS from the rest of the page. -->
<script lang="ts">
  import { mount, onMount, unmount, untrack } from 'svelte';
  import { t } from '../../lib/platform/messages';
  import { documentOf } from '../../lib/engine/connect';
  import { PREVIEWED_SCHEME } from '../ui/appearance';
  import { preferences } from '../ui/preferences.svelte';
  import Viewer from '../viewer/Viewer.svelte';
  import type { OptionsState } from './options-state.svelte';

  const { options }: { options: OptionsState } = $props();
  const SAMPLE = `{"id":9007199254740993,"name":"Summit observatory","open":true,"closed":null,
    "updated":"2025-03-14T09:26:53Z","color":"#3b82f6","website":"https://example.org/summit",
    "place":{"latitude":19.8207,"longitude":-155.468},"instruments":[{"kind":"reflector","metres":8.20}],
    "note":"Clear skies on most nights of the year, with dry air, steady winds and little light from the towns below."}`;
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
      mount(Viewer, { target: root, context, props: { client, fileName: 'sample.json' } }),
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
