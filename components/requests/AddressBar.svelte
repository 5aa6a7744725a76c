<!-- The method, the URL and Send, above what decides the cookies and variables that go with them. -->
<script lang="ts">
  import Save from '@lucide/svelte/icons/save';
  import Share from '@lucide/svelte/icons/share';
  import { t } from '@/lib/i18n/messages';
  import { isCurlCommand } from '@/lib/requests/recognize';
  import Switch from '../settings/Switch.svelte';
  import Button from '../ui/Button.svelte';
  import type { RequestDesk } from './desk.svelte';

  const { desk }: { desk: RequestDesk } = $props();
  const { request, isSending } = $derived(desk.current);
  const METHODS = ['GET', 'POST', 'PUT', 'PATCH', 'DELETE', 'HEAD', 'OPTIONS'];
  /** An imported request may have any method. */
  const methods = $derived(
    METHODS.includes(request.method) ? METHODS : [...METHODS, request.method],
  );

  /** A text field would take the line breaks out of a command. */
  function onpaste(event: ClipboardEvent): void {
    const text = event.clipboardData?.getData('text/plain') ?? '';
    if (isCurlCommand(text) && desk.openText(text)) event.preventDefault();
  }

  /** The response may be back before the second click of a double click, or a key's repeat. */
  function onclick(event: MouseEvent): void {
    if (event.detail <= 1) desk.send();
  }
</script>

<div class="address">
  <select class="code" aria-label={t('network.column.method')} bind:value={request.method}>
    {#each methods as method (method)}<option>{method}</option>{/each}
  </select>
  <input
    class="code"
    dir="ltr"
    aria-label={t('network.url')}
    placeholder={t('requests.urlPlaceholder')}
    spellcheck="false"
    autocomplete="off"
    bind:value={request.url}
    {onpaste}
    onkeydown={(event) => event.key === 'Enter' && desk.readTypedCommand()}
    {@attach (input) => input.focus()}
  />
  <button
    type="button"
    class="primary"
    title={t('requests.sendHint')}
    aria-disabled={isSending}
    {onclick}
    onkeydown={(event) => event.repeat && event.key === 'Enter' && event.preventDefault()}
  >
    {t('requests.send')}
  </button>
</div>
<div class="choices">
  <span class="cookies">
    <Switch
      label={t('requests.cookies')}
      checked={request.sendsCookies}
      onchange={(checked) => (request.sendsCookies = checked)}
    />
  </span>
  <Button
    label={t('requests.save')}
    icon={Save}
    iconOnly="narrow"
    onclick={() => (desk.dialog = { kind: 'save' })}
  />
  <Button
    label={t('network.export')}
    icon={Share}
    iconOnly="narrow"
    onclick={() => desk.exportCurrent()}
  />
</div>

<style>
  .address,
  .choices {
    display: flex;
    align-items: center;
    gap: 6px;
    padding-inline: 10px;
  }

  .address {
    --control: 30px;
    padding-block: 10px 4px;
  }

  .choices {
    gap: 2px;
    padding-block-end: 4px;
    padding-inline-start: 4px;
    border-block-end: 1px solid var(--border);
  }

  select {
    flex: none;
  }

  input {
    flex: 1;
  }

  .cookies {
    margin-inline-end: auto;
  }

  .cookies :global([role='switch']) {
    flex-direction: row-reverse;
    gap: 8px;
    min-block-size: var(--control);
    padding-block: 0;
  }
</style>
