<!-- A response in the viewer, as its bytes arrive. -->
<script lang="ts">
  import { onDestroy, untrack } from 'svelte';
  import { fileNameOf, lastSegmentOf } from '@/lib/capture/response';
  import { documentOf, openDocument } from '@/lib/engine/connect';
  import { showRecordsIfStuck } from '../viewer/follow/live-view';
  import { ViewerSession } from '../viewer/session.svelte';
  import Viewer from '../viewer/Viewer.svelte';
  import type { LiveResponse } from './open-request.svelte';

  const props: { response: LiveResponse } = $props();
  const { received, contentType } = untrack(() => props.response);
  const { body, hop } = received;
  const client = openDocument();
  const closing = new AbortController();
  const viewer = new ViewerSession(client, {
    fileName: fileNameOf(hop.url),
    hints: { contentType, fileName: lastSegmentOf(hop.url) },
    baseUrl: hop.url,
    response: { status: hop.status, statusText: hop.statusText, headers: hop.responseHeaders },
  });

  async function feed(): Promise<void> {
    const isLive = (): boolean => viewer.layers.received !== client;
    for await (const chunk of body.follow()) {
      if (closing.signal.aborted) return;
      if (!isLive()) client.append(chunk);
    }
    if (closing.signal.aborted) return;
    if (!isLive()) return client.finish();
    // The records were a reading of the stream; the finished document has its exact bytes.
    viewer.describe({ notices: [] });
    viewer.replace(documentOf(body.blob));
  }

  const report = (error: unknown): void => viewer.report(error);
  feed().catch(report);
  showRecordsIfStuck(viewer, { body, contentType, signal: closing.signal }).catch(report);
  onDestroy(() => {
    closing.abort();
    viewer.close();
  });
</script>

<Viewer {viewer} />
