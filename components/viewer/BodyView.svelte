<!-- A viewer for an owner that has only a Blob. One session shows each body that it is given. -->
<script lang="ts">
  import { onDestroy, untrack } from 'svelte';
  import { documentOf } from '@/lib/engine/connect';
  import { hasEnded } from '@/lib/engine/json-document';
  import type { Origin } from '@/lib/viewer/origin';
  import type { Scheme } from '../ui/appearance';
  import { ViewerSession } from './session.svelte';
  import Viewer from './Viewer.svelte';

  interface Props extends Origin {
    body: Blob;
    /** A byte whose row is unfolded, shown and made active. Each new object does so again. */
    reveal?: { offset: number };
    takesFocus?: boolean;
    scheme?: Scheme;
  }

  /** Holding an arrow key passes many bodies: only where it rests is a document opened. */
  const REST_MS = 40;

  const { body, reveal, takesFocus, scheme, ...origin }: Props = $props();
  const viewer = untrack(() => new ViewerSession(documentOf(body), { ...origin }, { takesFocus }));
  let opened = untrack(() => body);
  let revealed: Props['reveal'];

  async function show(wanted: Blob, about: Origin, place: Props['reveal']): Promise<void> {
    if (wanted === opened) viewer.origin = about;
    else viewer.open(documentOf((opened = wanted)), about);
    if (place === revealed) return;
    revealed = place;
    await viewer.changes.until(() => hasEnded(viewer.status));
    if (place && place === revealed) viewer.revealReceived(place.offset);
  }

  $effect(() => {
    const timer = setTimeout(show, REST_MS, body, { ...origin }, reveal);
    return () => clearTimeout(timer);
  });
  onDestroy(() => viewer.close());
</script>

<Viewer {viewer} {scheme} />
