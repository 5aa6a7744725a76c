<script lang="ts">
  import { send } from '@/lib/browser/runtime-messages';
  import { t } from '@/lib/i18n/messages';
  import Dialog from '@/components/ui/Dialog.svelte';
  import type { DialogProps } from '../session.svelte';

  const { viewer, address, pageUrl, onclose }: DialogProps & { address: string; pageUrl: string } =
    $props();

  /** A page's policy may stop the frame's script, which then has not claimed its ticket. */
  function onload(): void {
    send('open-image-window', { pageUrl }).then(
      (opened) => opened && onclose(),
      (error: unknown) => viewer.report(error),
    );
  }
</script>

<Dialog title={t('rows.image')} {onclose}>
  <iframe title={t('rows.image')} src={pageUrl} tabindex="-1" {onload}></iframe>
  <p dir="ltr" title={address}>{address}</p>
</Dialog>

<style>
  /* The focus stays in the dialog, whose Escape would not be heard from the frame. */
  iframe {
    display: block;
    inline-size: 100%;
    block-size: min(420px, 100vh - 110px);
    border: 0;
    pointer-events: none;
  }

  p {
    overflow: hidden;
    margin: 0;
    padding-block: 6px;
    padding-inline: 14px;
    border-block-start: 1px solid var(--border);
    color: var(--muted);
    font-size: var(--size-small);
    text-overflow: ellipsis;
    white-space: nowrap;
  }
</style>
