<script lang="ts">
  import { formatSize } from '../../lib/platform/messages';
  import type { ViewerProps } from './props';

  const { client, notices = [] }: ViewerProps = $props();
</script>

{#each notices as notice (notice.id)}
  <p role={notice.level === 'error' ? 'alert' : 'status'}>{notice.text}</p>
{/each}
<p role="status">{formatSize($client.received)}</p>
