<!-- Whether credentials are stored or exported, with the names of those that it concerns. -->
<script lang="ts">
  import { t } from '@/lib/i18n/messages';
  import Switch from '../settings/Switch.svelte';

  interface Props {
    label: string;
    names: string[];
    checked: boolean;
  }

  let { label, names, checked = $bindable() }: Props = $props();
  const detail = $derived.by(() => {
    if (names.length === 0) return t('requests.noCredentials');
    return t(checked ? 'requests.included' : 'requests.leftOut', { names: names.join(', ') });
  });
</script>

<Switch {label} {detail} {checked} onchange={(wanted) => (checked = wanted)} />
