<!-- A request's messages as records in the shared viewer, which grow while the stream is open. -->
<script lang="ts">
  import { onDestroy } from 'svelte';
  import { openDocument } from '@/lib/engine/connect';
  import { t } from '@/lib/i18n/messages';
  import { MessageFeed } from '@/lib/network/messages/feed';
  import type { Direction } from '@/lib/network/messages/stream';
  import { isUnfinished, type RecordedRequest } from '@/lib/network/request';
  import { TaskQueue } from '@/lib/viewer/task-queue';
  import { ViewerSession } from '../viewer/session.svelte';
  import Viewer from '../viewer/Viewer.svelte';
  import { MESSAGES_FILE } from './labels';
  import Note from './Note.svelte';

  interface Props {
    request: RecordedRequest;
    direction?: Direction;
    reveal?: { offset: number };
    scheme?: 'light' | 'dark';
    report: (error: unknown) => void;
  }

  const { request, direction, reveal, scheme, report }: Props = $props();
  const ORIGIN = { fileName: MESSAGES_FILE };
  const feed = new MessageFeed(openDocument);
  const tasks = new TaskQueue((error) => report(error));
  /** It is null while there are no messages, and undefined until that is known. */
  let viewer = $state.raw<ViewerSession | null>();
  let revealed: Props['reveal'];

  async function show(wanted: Pick<Props, 'request' | 'direction' | 'reveal'>): Promise<void> {
    const document = await feed.show(wanted.request, wanted.direction);
    if (!document) {
      viewer?.close();
      viewer = null;
    } else if (!viewer) viewer = new ViewerSession(document, ORIGIN);
    else if (document !== viewer.layers.received) viewer.open(document, ORIGIN);
    if (wanted.reveal && wanted.reveal !== revealed) viewer?.revealReceived(wanted.reveal.offset);
    revealed = wanted.reveal;
  }

  $effect(() => {
    const wanted = { request, direction, reveal };
    tasks.runLatest('feed', () => show(wanted));
  });
  onDestroy(() => {
    feed.stop();
    viewer?.close();
  });
</script>

{#if viewer}
  {#key viewer}<Viewer {viewer} {scheme} />{/key}
{:else if viewer === null}
  <Note text={t(isUnfinished(request) ? 'network.noMessagesYet' : 'network.noMessages')} />
{/if}
