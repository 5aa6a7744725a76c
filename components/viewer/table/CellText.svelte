<!-- Text with its invisible characters named. White space between these tags would be shown. -->
<script lang="ts">
  import { splitInvisible } from '@/lib/viewer/readable';

  const { text }: { text: string } = $props();
</script>

<!-- prettier-ignore -->
{#each splitInvisible(text) as piece, index (index)}{#if piece.escape}<span>{piece.escape}</span>{:else}{piece.text}{/if}{/each}

<style>
  span {
    background: var(--warning-surface);
    color: var(--warning);
  }
</style>
