<!-- A JSON block of a Markdown file, in a viewer of its own. -->
<script lang="ts">
  import { t } from '@/lib/i18n/messages';
  import Dialog from '@/components/ui/Dialog.svelte';
  import BodyView from '../BodyView.svelte';
  import type { DialogProps } from '../session.svelte';

  const { body, onclose }: DialogProps & { body: Blob } = $props();
</script>

<Dialog title={t('reading.block')} size="large" {onclose}>
  <BodyView {body} fileName="block.json" takesFocus />
</Dialog>
