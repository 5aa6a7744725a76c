<!-- A string, opened in its row as lines. White space between these tags would be shown. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import { decodeString } from '@/lib/document/path';
  import type { Token } from '@/lib/document/row';
  import { splitInvisible } from '@/lib/viewer/readable';
  import { linesOf } from '@/lib/viewer/string-lines';
  import type { ViewerSession } from '../session.svelte';
  import { OpenedStrings } from './opened-strings.svelte';
  import TokenText from './TokenText.svelte';

  const { viewer, token }: { viewer: ViewerSession; token: Token } = $props();
  const strings = $derived(viewer.part(OpenedStrings));
  const longest = $derived(strings.longest(token));
  const lines = $derived(splitInvisible(linesOf(decodeString(longest)).join('\n')));

  $effect(() => {
    const shown = token;
    untrack(() => strings.readMore(shown)).catch((error: unknown) => viewer.report(error));
  });
</script>

<TokenText token={longest} kind="string" {viewer} {lines} />
