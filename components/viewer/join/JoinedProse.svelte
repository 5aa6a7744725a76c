<!-- Text that grows at its end. It wraps like prose, unless it is too long to lay out at once. -->
<script lang="ts">
  import { stickToEnd } from '@/components/ui/stick-to-end';
  import TextRendition from '../values/TextRendition.svelte';

  interface Props {
    text: string;
    /** The same text. */
    contents: Blob;
    onerror: (error: unknown) => void;
  }

  /** In UTF-16 units. */
  const PROSE_LIMIT = 100_000;
  const { text, contents, onerror }: Props = $props();
</script>

{#if text.length > PROSE_LIMIT}
  {#key contents}<TextRendition text={contents} {onerror} />{/key}
{:else}
  <!-- svelte-ignore a11y_no_noninteractive_tabindex -->
  <article tabindex="0" dir="auto" {@attach stickToEnd}>{text}</article>
{/if}

<style>
  article {
    overflow: auto;
    block-size: 100%;
    padding-block: 14px;
    padding-inline: 20px;
    font-size: 14px;
    line-height: 1.6;
    white-space: pre-wrap;
    overflow-wrap: anywhere;
  }
</style>
