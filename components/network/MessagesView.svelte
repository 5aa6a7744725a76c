<!-- A request's messages as records in the shared viewer, which grow while the stream is open. -->
<script lang="ts">
  import { onDestroy } from 'svelte';
  import { openDocument } from '@/lib/engine/connect';
  import { t } from '@/lib/i18n/messages';
  import { MessageFeed } from '@/lib/network/messages/feed';
  import type { Direction } from '@/lib/network/messages/stream';
  import { isUnfinished, type RecordedRequest } from '@/lib/network/request';
  import { TaskQueue } from '@/lib/viewer/task-queue';
  import { FollowState } from '../viewer/follow/follow-state.svelte';
  import { ViewerSession } from '../viewer/session.svelte';
  import Viewer from '../viewer/Viewer.svelte';
  import { MESSAGES_FILE, summaryOf } from './labels';
  import Note from './Note.svelte';

  interface Props {
    request: RecordedRequest;
    direction?: Direction;
    reveal?: { offset: number };
    resend?: () => void;
    scheme?: 'light' | 'dark';
    report: (error: unknown) => void;
  }

  const { request, direction, reveal, resend, scheme, report }: Props = $props();
  const feed = new MessageFeed(openDocument);
  const tasks = new TaskQueue((error) => report(error));
  /** It is null while there are no messages, and undefined until that is known. */
  let viewer = $state.raw<ViewerSession | null>();
  let revealed: Props['reveal'];
  let shownId: number | undefined;

  type Wanted = Pick<Props, 'request' | 'direction' | 'reveal' | 'resend'>;

  async function show(wanted: Wanted): Promise<void> {
    const document = await feed.show(wanted.request, wanted.direction);
    const origin = { fileName: MESSAGES_FILE, resend: wanted.resend };
    const isRevealing = wanted.reveal !== undefined && wanted.reveal !== revealed;
    if (!document) {
      viewer?.close();
      viewer = null;
    } else if (!viewer) viewer = new ViewerSession(document, origin);
    else if (document !== viewer.layers.received) {
      // Another direction of one stream, or what is left of it after a drop, is still followed.
      const follow = viewer.part(FollowState);
      const follows = follow.on && wanted.request.id === shownId && !isRevealing;
      viewer.open(document, origin);
      if (follows) void followFromFirstRow(viewer);
    }
    viewer?.describe({ response: summaryOf(wanted.request) });
    if (isRevealing) viewer?.revealReceived(wanted.reveal!.offset);
    revealed = wanted.reveal;
    shownId = wanted.request.id;
  }

  async function followFromFirstRow(session: ViewerSession): Promise<void> {
    await session.changes.until(() => session.status.rows > 0);
    const follow = session.part(FollowState);
    if (!follow.on) follow.toggle();
  }

  $effect(() => {
    const wanted = { request, direction, reveal, resend };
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
