<!-- The keys of the view that is shown, and then those of the commands that work in it. -->
<script lang="ts">
  import { t } from '@/lib/i18n/messages';
  import KeySheet from '@/components/ui/KeySheet.svelte';
  import { COMMANDS } from '../commands';
  import { belongsIn } from '../commands/command';
  import type { DialogProps } from '../session.svelte';
  import { VIEWS } from '../views';
  import { VIEW_KEYS } from './view-keys';

  const { viewer, onclose }: DialogProps = $props();

  const groups = $derived.by(() => {
    const { view } = viewer;
    const here = COMMANDS.filter((command) => belongsIn(command, view));
    const depthKeys = here.flatMap(({ menu, keys = [] }) => (menu === 'depth' ? keys : []));
    const commands = here.flatMap(({ label, keys, menu }) =>
      keys && menu !== 'depth' ? [{ label, keys }] : [],
    );
    if (depthKeys.length > 0) {
      const keys = [`${depthKeys[0]}–${depthKeys.at(-1)}`];
      commands.push({ label: t('commands.key.depth'), keys });
    }
    const name = VIEWS.find(({ id }) => id === view)?.label ?? view;
    return [
      { heading: view === 'tree' ? t('commands.tree') : name, entries: VIEW_KEYS[view] ?? [] },
      { heading: t('commands.list'), entries: commands },
    ].filter(({ entries }) => entries.length > 0);
  });
</script>

<KeySheet {groups} {onclose} />
