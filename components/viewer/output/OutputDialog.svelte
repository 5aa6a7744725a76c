<script lang="ts">
  import { t } from '@/lib/i18n/messages';
  import Dialog from '@/components/ui/Dialog.svelte';
  import { preferences } from '@/components/ui/preferences.svelte';
  import type { DialogProps } from '../session.svelte';
  import OutputForm from './OutputForm.svelte';

  const { viewer, onclose }: DialogProps = $props();
</script>

<Dialog title={t('output.title')} {onclose}>
  <div class="options">
    <OutputForm
      options={preferences.current.output}
      onchange={(output) => preferences.change({ output }).catch((error) => viewer.report(error))}
    />
    <p>{t('output.scope')}</p>
  </div>
</Dialog>

<style>
  .options {
    padding: 16px;
  }

  p {
    margin-block: 12px 0;
    color: var(--muted);
  }
</style>
