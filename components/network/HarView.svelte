<!-- A HAR file in the request list. It fills its parent, which must have a definite height. -->
<script lang="ts">
  import { readHar, type HarReading } from '@/lib/network/har';
  import { describeHarProblems } from '@/lib/network/har-problems';
  import { onlyJson } from '@/lib/network/responses';
  import { t } from '@/lib/i18n/messages';
  import Banner from '../ui/Banner.svelte';
  import Button from '../ui/Button.svelte';
  import Theme from '../ui/Theme.svelte';
  import { ListState } from './list-state.svelte';
  import Note from './Note.svelte';
  import RequestsView from './RequestsView.svelte';

  const { file, scheme }: { file: Blob; scheme?: 'light' | 'dark' } = $props();
  const source = $derived(file);
  const reading = $derived(read(source));

  async function read(har: Blob): Promise<HarReading & { list: ListState }> {
    const { requests, problems } = await readHar(har);
    const list = new ListState();
    list.show(await onlyJson(requests));
    return { requests, problems, list };
  }
</script>

<Theme {scheme}>
  <div class="har">
    {#await reading}
      <Note text={t('network.readingFile')} />
    {:then { requests, problems, list }}
      {@const problem = describeHarProblems(problems)}
      {#if problem}
        <Banner level={requests.length > 0 ? 'warning' : 'error'} text={problem} />
      {/if}
      {#if list.all.length < requests.length}
        <Banner
          level="info"
          text={t('network.leftOut', { count: requests.length - list.all.length })}
        >
          <Button outlined label={t('network.showAll')} onclick={() => list.show(requests)} />
        </Banner>
      {/if}
      {#if requests.length > 0 || problems.length === 0}
        <div class="list">
          <RequestsView {list} emptyText={t('network.emptyFile')} {scheme} />
        </div>
      {/if}
    {/await}
  </div>
</Theme>

<style>
  .har {
    position: relative;
    display: flex;
    flex-direction: column;
    block-size: 100%;
  }

  .list {
    flex: 1;
    min-block-size: 0;
  }
</style>
