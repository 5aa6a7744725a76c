<!-- A real viewer. Its shadow root and its frame keep custom CSS from the rest of the page. -->
<script lang="ts">
  import { mount, onMount, unmount } from 'svelte';
  import { t } from '@/lib/i18n/messages';
  import { documentOf } from '@/lib/engine/connect';
  import { PREVIEWED_SCHEME } from '../ui/appearance';
  import { preferences } from '../ui/preferences.svelte';
  import Viewer from '../viewer/Viewer.svelte';
  import type { OptionsState } from './options-state.svelte';
  import { SAMPLE, SAMPLE_NAME } from './sample';
  import type { JsonDocument } from '@/lib/engine/json-document';
  import { ViewerSession } from '../viewer/session.svelte';

  const { options }: { options: OptionsState } = $props();
  let host: HTMLElement;

  onMount(() => {
    const origin = { fileName: SAMPLE_NAME };
    const sample = (): JsonDocument => documentOf(new Blob([SAMPLE]));
    const viewer = new ViewerSession(sample(), origin);
    const context = new Map([[PREVIEWED_SCHEME, () => options.previewed]]);
    const target = host.attachShadow({ mode: 'open' });
    const mounted = mount(Viewer, { target, context, props: { viewer } });
    // The starting depth shows only in a document that is opened anew.
    const stop = preferences.changes.watch(
      () => preferences.current.startDepth,
      () => viewer.open(sample(), origin),
    );
    return () => {
      stop();
      void unmount(mounted);
      viewer.close();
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
