<!-- Names the node that the tools work on, if one is chosen, and goes back to the whole document. -->
<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import { toJavaScript } from '@/lib/document/path';
  import { t } from '@/lib/i18n/messages';
  import Button from '@/components/ui/Button.svelte';
  import type { ViewerSession } from '../session.svelte';

  const { viewer }: { viewer: ViewerSession } = $props();
</script>

{#if viewer.chosenNode}
  <span class="scope">
    <code dir="ltr">{toJavaScript(viewer.chosenNode.path)}</code>
    <Button
      label={t('tools.useWhole')}
      title={t('tools.useWhole')}
      icon={X}
      iconOnly="always"
      onclick={() => viewer.chooseNode(undefined)}
    />
  </span>
{/if}

<style>
  .scope {
    display: inline-flex;
    align-items: center;
    max-inline-size: min(100%, 320px);
    padding-inline-start: 8px;
    border-radius: var(--radius);
    background: var(--selected);
  }

  code {
    overflow: hidden;
    font: var(--size-small) var(--font-code);
    text-overflow: ellipsis;
    white-space: pre;
  }
</style>
