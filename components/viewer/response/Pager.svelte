<!-- Links to the other pages of a collection. One that is missing keeps its room, so none moves. -->
<script lang="ts">
  import ChevronFirst from '@lucide/svelte/icons/chevron-first';
  import ChevronLast from '@lucide/svelte/icons/chevron-last';
  import ChevronLeft from '@lucide/svelte/icons/chevron-left';
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import { PAGE_RELATIONS } from '@/lib/http/page-links';
  import { t } from '@/lib/i18n/messages';
  import { bindCommand } from '../commands';
  import type { ViewerSession } from '../session.svelte';
  import { linkWindow } from './follow-link';
  import { Overview } from './overview.svelte';

  const ICONS = {
    first: ChevronFirst,
    previous: ChevronLeft,
    next: ChevronRight,
    last: ChevronLast,
  };

  const { viewer }: { viewer: ViewerSession } = $props();
  const { pages } = $derived(viewer.part(Overview));
</script>

{#if Object.keys(pages).length > 0}
  <nav aria-label={t('response.pages')}>
    {#each PAGE_RELATIONS as relation (relation)}
      {@const Icon = ICONS[relation]}
      {@const href = pages[relation]}
      {@const { label, shortcut = '' } = bindCommand(viewer, `${relation}-page`)}
      {#if href}
        <a
          {href}
          target={linkWindow(viewer)}
          rel="noreferrer"
          aria-label={label}
          title={t('viewer.withShortcut', { label, shortcut })}
        >
          <Icon size={15} strokeWidth={1.75} />
        </a>
      {:else}
        <span><Icon size={15} strokeWidth={1.75} /></span>
      {/if}
    {/each}
  </nav>
{/if}

<style>
  nav {
    display: flex;
    flex: none;
    margin-inline: 8px -8px;
  }

  a,
  span {
    display: grid;
    place-content: center;
    inline-size: 24px;
    block-size: var(--control);
    border-radius: var(--radius);
  }

  a {
    color: var(--accent);
  }

  a:hover {
    background: var(--hover);
  }

  span {
    opacity: 0.35;
  }

  nav:dir(rtl) :global(svg) {
    scale: -1 1;
  }
</style>
