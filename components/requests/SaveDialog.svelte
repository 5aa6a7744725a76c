<script lang="ts">
  import { untrack } from 'svelte';
  import { t } from '@/lib/i18n/messages';
  import { publicRequest } from '@/lib/requests/credentials';
  import Button from '../ui/Button.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import CredentialSwitch from './CredentialSwitch.svelte';
  import type { RequestDesk } from './desk.svelte';

  const { desk, onclose }: { desk: RequestDesk; onclose: () => void } = $props();
  const { library, saved, current, name: firstName } = untrack(() => desk);
  const { names } = publicRequest(current.snapshot);
  const own = library.collections.find(({ id }) => id === saved?.collection);
  let name = $state(firstName);
  let collectionId = $state((own ?? library.collections.at(-1))?.id ?? '');
  let collectionName = $state(t('requests.defaultCollection'));
  let keepsCredentials = $state(saved?.keepsCredentials ?? false);

  function save(asCopy: boolean): void {
    const newName = collectionName.trim() || t('requests.defaultCollection');
    const collection = collectionId ? { id: collectionId } : { name: newName };
    void desk.save(
      { name: name.trim() || t('requests.request'), collection, keepsCredentials },
      asCopy,
    );
    onclose();
  }

  function onsubmit(event: SubmitEvent): void {
    event.preventDefault();
    save(false);
  }
</script>

<Dialog title={t('requests.saveTitle')} {onclose}>
  <form class="form" {onsubmit}>
    <label class="field">{t('requests.name')}<input data-autofocus bind:value={name} /></label>
    <label class="field">
      {t('requests.collection')}
      <select bind:value={collectionId}>
        {#each library.collections as { id, name } (id)}<option value={id}>{name}</option>{/each}
        <option value="">{t('requests.newCollection')}</option>
      </select>
    </label>
    {#if !collectionId}
      <label class="field">
        {t('requests.collectionName')}<input bind:value={collectionName} />
      </label>
    {/if}
    {#if library.incognito}
      <p class="hint">{t('requests.incognito')}</p>
    {:else}
      <CredentialSwitch
        label={t('requests.storeCredentials')}
        {names}
        bind:checked={keepsCredentials}
      />
    {/if}
    <div class="buttons">
      {#if saved}<Button outlined label={t('requests.saveCopy')} onclick={() => save(true)} />{/if}
      <button class="primary">{t('requests.save')}</button>
    </div>
  </form>
</Dialog>
