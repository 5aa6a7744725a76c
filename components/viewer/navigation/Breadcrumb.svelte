<!-- The active row's JavaScript path, in which each step leads to its node. -->
<script lang="ts">
  import { pathOf, toJavaScript } from '@/lib/document/path';
  import { t } from '@/lib/i18n/messages';
  import type { ViewerSession } from '../session.svelte';
  import { stepText } from './path-text';

  const MOST_STEPS = 24;

  const { viewer }: { viewer: ViewerSession } = $props();

  const crumbs = $derived.by(() => {
    const { trail } = viewer.tree;
    const path = pathOf(trail, viewer.status.records);
    const steps = path.slice(-MOST_STEPS);
    const root = toJavaScript([]) + (steps.length < path.length ? '…' : '');
    return [
      { row: 0, text: root },
      ...steps.map((step, at) => ({ row: trail.at(at - steps.length)!.id, text: stepText(step) })),
    ];
  });
</script>

<nav aria-label={t('navigation.breadcrumb')}>
  <div dir="ltr">
    {#each crumbs as { row, text }, at (at)}
      <button
        type="button"
        aria-current={at === crumbs.length - 1 ? 'location' : undefined}
        onclick={() => viewer.tree.revealRow(row)}
        onmousedown={(event) => event.preventDefault()}
      >
        {text}
      </button>
    {/each}
  </div>
</nav>

<style>
  nav {
    /* A long path loses its beginning rather than its end. */
    direction: rtl;
    display: flex;
    overflow: auto hidden;
    block-size: 100%;
    margin-inline: 6px;
    scrollbar-width: none;
  }

  div {
    display: flex;
    flex: none;
  }

  button {
    overflow: hidden;
    max-inline-size: 40ch;
    padding-block: 0;
    padding-inline: 1px;
    border: 0;
    background: none;
    color: inherit;
    font: var(--size-small) var(--font-code);
    text-overflow: ellipsis;
    white-space: pre;
    cursor: pointer;
  }

  button[aria-current],
  button:hover {
    color: var(--text);
  }

  button:hover {
    background: var(--hover);
    text-decoration: underline;
  }
</style>
