import type { Body } from '@/lib/capture/body';
import { openDocument } from '@/lib/engine/connect';
import { whenState } from '@/lib/engine/json-document';
import { t } from '@/lib/i18n/messages';
import type { ViewerSession } from '../session.svelte';

/** A body that ends this soon after a problem goes straight to the pipeline. */
const STUCK_MS = 400;

interface Stream {
  body: Body;
  contentType: string;
  signal: AbortSignal;
}

/**
 * The pipeline reads only a whole body, and a stream may never end. So where the indexer stops at
 * a problem, the viewer gets a document of the stream's records. Its owner replaces that at the end.
 */
export async function showRecordsIfStuck(viewer: ViewerSession, stream: Stream): Promise<void> {
  const { body, contentType, signal } = stream;
  const { received } = viewer.layers;
  await whenState(received, ({ problem }) => problem, signal);
  if (signal.aborted) return;
  const { framingOf, liveRecords } = await import('@/lib/capture/live-records');
  const framing = framingOf(contentType, received.state);
  if (!framing) return;
  await new Promise((resolve) => setTimeout(resolve, STUCK_MS));
  if (body.ending || signal.aborted) return;

  const live = openDocument();
  viewer.open(live, viewer.origin);
  viewer.describe({ notices: [{ id: 'live', level: 'info', text: t('capture.live') }] });
  for await (const lines of liveRecords(body.follow(), framing)) {
    if (body.ending || signal.aborted) return;
    live.append(lines);
  }
}
