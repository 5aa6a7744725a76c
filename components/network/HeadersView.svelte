<script lang="ts">
  import type { NameValue } from '@/lib/http/exchange';
  import type { RecordedRequest } from '@/lib/network/request';
  import { locale, t } from '@/lib/i18n/messages';

  type Shown = 'url' | 'method' | 'status' | 'statusText' | 'startedAt' | `${string}Headers`;

  interface Props {
    request: Pick<RecordedRequest, Shown & keyof RecordedRequest>;
    /** More lines for the first group. */
    details?: NameValue[];
    note?: string;
    takesFocus?: boolean;
  }

  const { request, details = [], note, takesFocus }: Props = $props();

  const general = $derived([
    { name: t('network.url'), value: request.url },
    { name: t('network.column.method'), value: request.method },
    { name: t('network.column.status'), value: `${request.status} ${request.statusText}` },
    { name: t('network.started'), value: new Date(request.startedAt).toLocaleString(locale) },
    ...details,
  ]);
</script>

{#snippet group(heading: string, pairs: NameValue[])}
  <h2>{heading}</h2>
  <dl>
    {#each pairs as { name, value }, index (index)}
      <dt>{name}</dt>
      <dd>{value}</dd>
    {/each}
  </dl>
{/snippet}

<!-- svelte-ignore a11y_no_noninteractive_tabindex -->
<div class="headers" tabindex="0" {@attach (element) => void (takesFocus && element.focus())}>
  {@render group(t('network.general'), general)}
  {@render group(t('network.responseHeaders'), request.responseHeaders)}
  {@render group(t('network.requestHeaders'), request.requestHeaders)}
  {#if note}<p>{note}</p>{/if}
</div>

<style>
  .headers {
    block-size: 100%;
    padding-block-end: 12px;
    padding-inline: 14px;
    overflow: auto;
    font-size: var(--size-small);
  }

  h2 {
    margin-block: 12px 4px;
    font-size: inherit;
    font-weight: 600;
  }

  dl {
    display: grid;
    grid-template-columns: min(200px, 36%) minmax(0, 1fr);
    gap: 3px 12px;
    margin: 0;
    font-family: var(--font-code);
    overflow-wrap: anywhere;
  }

  p {
    color: var(--muted);
  }

  dt {
    color: var(--json-key);
  }

  dd {
    margin: 0;
  }
</style>
