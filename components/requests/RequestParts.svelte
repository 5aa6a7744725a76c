<!-- The tabs of a request: its parameters, headers, credentials, body and options. -->
<script lang="ts">
  import { t } from '@/lib/i18n/messages';
  import { pairsOf, splitUrl, withQuery } from '@/lib/requests/pairs';
  import { AUTH_KINDS, inUse, withRow } from '@/lib/requests/request';
  import Bar from '../network/Bar.svelte';
  import Switch from '../settings/Switch.svelte';
  import Tabs from '../ui/Tabs.svelte';
  import BodyFields from './BodyFields.svelte';
  import EntryTable from './EntryTable.svelte';
  import type { OpenRequest, RequestPart } from './open-request.svelte';
  import PairTable from './PairTable.svelte';

  const { open }: { open: OpenRequest } = $props();
  const { request } = $derived(open);
  const query = $derived(splitUrl(request.url).query ?? '');
  const marks = $derived<Record<RequestPart, string | number>>({
    parameters: pairsOf(query).length || '',
    headers: inUse(request.headers).length || '',
    auth: request.auth.kind === 'none' ? '' : '•',
    body: request.body.kind === 'none' ? '' : '•',
    options: '',
  });
  const tabs = $derived(
    (Object.keys(marks) as RequestPart[]).map((id) => ({
      id,
      label: t(`requests.part.${id}`),
      mark: String(marks[id]),
    })),
  );
</script>

{#snippet credential(key: 'user' | 'password' | 'token')}
  <label class="field">
    {t(`requests.${key}`)}
    <input
      class="code"
      dir="ltr"
      spellcheck="false"
      autocomplete="off"
      bind:value={request.auth[key]}
    />
  </label>
{/snippet}

<section aria-label={t('requests.request')}>
  <Bar>
    <Tabs
      label={t('network.parts')}
      {tabs}
      current={open.part}
      onchoose={(id) => (open.part = id)}
    />
  </Bar>
  <div class="part" role="tabpanel" aria-label={t(`requests.part.${open.part}`)}>
    {#if open.part === 'parameters'}
      <PairTable
        label={t('requests.part.parameters')}
        encoded={query}
        onchange={(edited) => (request.url = withQuery(request.url, edited))}
      />
    {:else if open.part === 'headers'}
      <EntryTable
        label={t('requests.part.headers')}
        rows={request.headers}
        tickable
        onchange={(index, row) => (request.headers = withRow(request.headers, index, row))}
      />
      <p class="hint">{t('requests.headersHint')}</p>
    {:else if open.part === 'auth'}
      <select aria-label={t('requests.authKind')} bind:value={request.auth.kind}>
        {#each AUTH_KINDS as kind (kind)}
          <option value={kind}>{t(`requests.auth.${kind}`)}</option>
        {/each}
      </select>
      {#if request.auth.kind === 'basic'}
        {@render credential('user')}
        {@render credential('password')}
      {:else if request.auth.kind === 'bearer'}
        {@render credential('token')}
      {/if}
    {:else if open.part === 'body'}
      <BodyFields {open} />
    {:else}
      <Switch
        label={t('requests.followRedirects')}
        detail={t('requests.followRedirectsDetail')}
        checked={request.followsRedirects}
        onchange={(checked) => (request.followsRedirects = checked)}
      />
      <Switch
        label={t('requests.fillVariables')}
        detail={t('requests.fillVariablesDetail', { example: '{{name}}' })}
        checked={request.fillsVariables}
        onchange={(checked) => (request.fillsVariables = checked)}
      />
      <label class="timeout">
        {t('requests.timeout')}
        <input
          type="number"
          min="0"
          step="any"
          value={request.timeoutSeconds}
          onchange={(event) =>
            (request.timeoutSeconds = Math.max(event.currentTarget.valueAsNumber || 0, 0))}
        />
      </label>
    {/if}
  </div>
</section>

<style>
  section,
  .part {
    display: flex;
    flex-direction: column;
    min-block-size: 0;
  }

  .part {
    flex: 1;
    gap: 6px;
    padding: 10px;
    overflow: auto;
  }

  select {
    flex: none;
    align-self: start;
  }

  .timeout {
    display: flex;
    align-items: center;
    justify-content: space-between;
    gap: 12px;
    padding: 6px 8px;
    font-weight: 500;
  }

  .timeout input {
    flex: none;
    inline-size: 72px;
  }
</style>
