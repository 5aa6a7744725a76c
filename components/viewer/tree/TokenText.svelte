<!-- A key or a value that needs more than its spelling. White space between these tags would be shown. -->
<script lang="ts">
  import { decodeString } from '@/lib/document/path';
  import type { Token, ValueKind } from '@/lib/document/row';
  import { formatSize, t } from '@/lib/i18n/messages';
  import { linkTarget } from '@/lib/viewer/links';
  import type { ViewerSession } from '../session.svelte';
  import { readableString, type Piece } from '@/lib/viewer/readable';
  import type { KeyedLink } from './row-aids';

  interface Props {
    token: Token;
    kind: ValueKind | 'key';
    viewer: ViewerSession;
    link?: KeyedLink;
    /** A string's text, to be shown with its line breaks and without escapes. */
    lines?: Piece[];
  }

  const { token, kind, viewer, link, lines }: Props = $props();
  const decoded = $derived(kind === 'key' || kind === 'string' ? decodeString(token) : undefined);
  const href = $derived(
    link?.href ??
      (kind === 'string' && decoded && !token.cut
        ? linkTarget(decoded, viewer.origin.baseUrl)
        : undefined),
  );
  /** A cut token shows the text around the current match in place of its start. */
  const excerpt = $derived(
    token.cut && viewer.placedMatch?.token === token.start && viewer.placedMatch,
  );
  const quote = $derived(decoded === undefined ? '' : '"');
</script>

<!-- prettier-ignore -->
{#snippet readable(string: string, pieces = readableString(string))}{#each pieces as { text, escape }, index (index)}{#if escape
    }<span class="escape" dir="ltr" title={t('viewer.invisible')}>{escape}</span
    >{:else}{text}{/if}{/each}{/snippet}

<!-- prettier-ignore -->
<span class={kind}
  >{#if excerpt}{quote}{#if excerpt.skipsStart}<span class="gap">…</span>{/if}<bdi
    >{@render readable(excerpt.before)}<span class="found">{@render readable(excerpt.match)}</span
    >{@render readable(excerpt.after)}</bdi
  >{excerpt.skipsEnd ? '' : quote}{:else if decoded === undefined}{token.text}{:else}"{#if href || link}<a
      {href}
      role={href ? undefined : 'link'}
      onclick={link?.follow}
      target={viewer.ownsPage ? undefined : '_blank'}
      rel="noreferrer"
      tabindex="-1"
      draggable="false"><bdi>{@render readable(decoded)}</bdi></a
    >{:else}<bdi class:lines>{@render readable(decoded, lines)}</bdi>{/if}{token.cut ? '' : '"'}{/if
  }{#if token.cut}<span class="cut"
    >{t('viewer.cut', { size: formatSize(token.end - token.start) })}</span
  >{/if}</span
>

<style>
  a {
    color: inherit;
    cursor: pointer;
    text-decoration-line: underline;
    text-decoration-color: color-mix(in srgb, currentColor 40%, transparent);
    text-underline-offset: 3px;
  }

  a:hover {
    color: var(--accent);
    text-decoration-color: currentColor;
  }

  .gap {
    color: var(--muted);
    user-select: none;
  }

  .lines {
    display: block;
    margin-block: 2px;
    padding-inline-start: 1ch;
    border-inline-start: 2px solid color-mix(in srgb, currentColor 25%, transparent);
    text-indent: 0;
    white-space: pre-wrap;
    tab-size: 4;
    direction: ltr;
    text-align: left;
  }

  .escape {
    border-radius: 3px;
    outline: 1px solid transparent;
    background: var(--warning-surface);
    color: var(--warning);
  }

  .cut {
    margin-inline: 4px;
    padding-inline: 6px;
    border-radius: 4px;
    background: var(--hover);
    color: var(--muted);
    font: var(--size-small) / 1 var(--font-text);
    white-space: nowrap;
    cursor: pointer;
    user-select: none;
  }

  .cut:hover {
    color: var(--accent);
  }
</style>
