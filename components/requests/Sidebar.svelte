<!-- The environment, the requests that are not saved, and the collections. -->
<script lang="ts">
  import Import from '@lucide/svelte/icons/import';
  import Pencil from '@lucide/svelte/icons/pencil';
  import Plus from '@lucide/svelte/icons/plus';
  import { t } from '@/lib/i18n/messages';
  import { defaultName } from '@/lib/requests/files/imported';
  import Button from '../ui/Button.svelte';
  import ShelfRow from '../workbench/ShelfRow.svelte';
  import CollectionList from './CollectionList.svelte';
  import type { RequestDesk } from './desk.svelte';

  const { desk, onimport }: { desk: RequestDesk; onimport: () => void } = $props();
  const { library } = $derived(desk);
</script>

<nav aria-label={t('requests.collections')}>
  <div class="line">
    <Button outlined label={t('requests.new')} icon={Plus} onclick={() => desk.openNew()} />
    <Button
      label={t('requests.import')}
      title={t('requests.importHint')}
      icon={Import}
      onclick={onimport}
    />
  </div>
  <div class="line environment">
    <select
      aria-label={t('requests.environment')}
      value={library.environment?.id ?? ''}
      onchange={(event) => library.choose(event.currentTarget.value)}
    >
      <option value="">{t('requests.noEnvironment')}</option>
      {#each library.environments as { id, name } (id)}<option value={id}>{name}</option>{/each}
    </select>
    {#if library.environment}
      <Button
        label={t('requests.editEnvironment')}
        title={t('requests.editEnvironment')}
        icon={Pencil}
        iconOnly="always"
        onclick={() => desk.editEnvironment()}
      />
    {/if}
    <Button
      label={t('requests.newEnvironment')}
      title={t('requests.newEnvironment')}
      icon={Plus}
      iconOnly="always"
      onclick={() => desk.editEnvironment([], true)}
    />
  </div>
  <div class="lists">
    {#if desk.unsaved.length > 0}
      <h2 class="hint">{t('requests.unsaved')}</h2>
      <ul>
        {#each desk.unsaved as open (open)}
          {@const title = defaultName(open.request) || t('requests.request')}
          <ShelfRow
            {title}
            detail={open.request.method}
            current={open === desk.current}
            disabled={false}
            deleteLabel={t('workbench.delete', { title })}
            confirmLabel={t('workbench.confirmDelete')}
            onopen={() => (desk.current = open)}
            ondelete={() => desk.close(open)}
          />
        {/each}
      </ul>
    {/if}
    {#each library.collections as collection (collection.id)}
      <CollectionList {desk} {collection} />
    {:else}
      <p class="hint">{t('requests.noCollections')}</p>
    {/each}
    {#if library.requestsIn().length > 0}<CollectionList {desk} />{/if}
    <ul>
      {#each library.unreadable as { id, problem } (id)}
        <ShelfRow
          title={t('requests.unreadable')}
          detail={t(`requests.unreadable.${problem}`)}
          current={false}
          disabled
          deleteLabel={t('workbench.delete', { title: t('requests.unreadable') })}
          confirmLabel={t('workbench.confirmDelete')}
          onopen={() => {}}
          ondelete={() => desk.delete(id)}
        />
      {/each}
    </ul>
    {#if library.incognito}<p class="hint">{t('requests.incognito')}</p>{/if}
  </div>
</nav>

<style>
  nav {
    display: flex;
    flex-direction: column;
    gap: 6px;
    block-size: 100%;
    padding-block-start: 10px;
    background: var(--surface);
  }

  .line {
    display: flex;
    flex-wrap: wrap;
    gap: 2px;
    padding-inline: 10px 6px;
  }

  select {
    flex: 1 1 0;
  }

  .lists {
    flex: 1;
    padding-inline: 4px;
    overflow: auto;
  }

  .lists .hint {
    padding-block: 8px 2px;
    padding-inline: 8px;
  }

  h2 {
    font-weight: 600;
  }

  .lists :global(ul) {
    margin: 0;
    padding: 0;
    list-style: none;
  }
</style>
