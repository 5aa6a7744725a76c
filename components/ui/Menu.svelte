<script lang="ts">
  import type { LucideIcon } from '@lucide/svelte';
  import Button from './Button.svelte';
  import MenuList, { type MenuItem } from './MenuList.svelte';

  interface Props {
    label: string;
    icon: LucideIcon;
    items: MenuItem[];
    iconOnly?: 'always' | 'narrow';
  }

  const { label, icon, items, iconOnly = 'narrow' }: Props = $props();
  const id = $props.id();
  let open = $state(false);
</script>

<Button
  {label}
  {icon}
  {iconOnly}
  title={label}
  popovertarget={id}
  aria-haspopup="menu"
  aria-expanded={open}
  disabled={items.every((item) => item.disabled)}
/>
<MenuList {id} {label} {items} ontoggle={(isOpen) => (open = isOpen)} />
