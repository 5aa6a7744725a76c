<!-- The name and variables of a collection or an environment. Closing it keeps the changes. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import { t } from '@/lib/i18n/messages';
  import { withRow } from '@/lib/requests/request';
  import type { VariableSet } from '@/lib/requests/saved-format';
  import Button from '../ui/Button.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import CredentialSwitch from './CredentialSwitch.svelte';
  import type { RequestDesk } from './desk.svelte';
  import EntryTable from './EntryTable.svelte';

  const props: { desk: RequestDesk; set: VariableSet; onclose: () => void } = $props();
  const { desk, set, onclose } = untrack(() => ({ ...props }));
  const { library } = desk;
  const isNew = ![...library.collections, ...library.environments].some(({ id }) => id === set.id);
  let name = $state(set.name);
  let variables = $state.raw(set.variables);
  let keepsCredentials = $state(set.keepsCredentials);
  let confirming = $state(false);
  const edited = $derived({ ...set, name: name.trim() || set.name, variables, keepsCredentials });

  function keep(): void {
    const isUntouched = edited.name === set.name && variables === set.variables;
    if (!isUntouched || keepsCredentials !== set.keepsCredentials) {
      void library.put([edited]);
      if (isNew) library.choose(set.id);
    }
    onclose();
  }

  function remove(): void {
    confirming = !confirming;
    if (confirming) return;
    void desk.delete(set.id);
    onclose();
  }
</script>

<Dialog title={t(`requests.${set.kind}`)} onclose={keep}>
  <div class="form">
    <label class="field">{t('requests.name')}<input data-autofocus bind:value={name} /></label>
    <p class="hint">{t('requests.variablesHint', { example: '{{name}}' })}</p>
    <EntryTable
      label={t('requests.variables')}
      rows={variables}
      tickable
      onchange={(index, row) => (variables = withRow(variables, index, row))}
    />
    {#if library.incognito}
      <p class="hint">{t('requests.incognito')}</p>
    {:else}
      <CredentialSwitch
        label={t('requests.storeCredentials')}
        names={library.credentialsIn([edited])}
        bind:checked={keepsCredentials}
      />
    {/if}
    <div class="buttons">
      {#if !isNew}
        <Button
          outlined={confirming}
          label={confirming
            ? t('workbench.confirmDelete')
            : t('workbench.delete', { title: set.name })}
          onclick={remove}
          onblur={() => (confirming = false)}
        />
      {/if}
      <button type="button" class="primary" onclick={keep}>{t('requests.done')}</button>
    </div>
  </div>
</Dialog>
