<!-- The response that was marked for comparing, against the selected one. -->
<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import { hintsOf } from '@/lib/network/hints';
  import type { RecordedRequest } from '@/lib/network/request';
  import { locale, t } from '@/lib/i18n/messages';
  import type { NamedInput } from '../diff/comparison.svelte';
  import DiffView from '../diff/DiffView.svelte';
  import Button from '../ui/Button.svelte';
  import { describeMissing } from './body-wording';
  import type { ListState } from './list-state.svelte';

  interface Props {
    list: ListState;
    baseline: RecordedRequest;
    request: RecordedRequest;
  }

  const { list, baseline, request }: Props = $props();

  function inputOf(it: RecordedRequest): NamedInput | undefined {
    if ('missing' in it.body) return undefined;
    // Two responses from one address have only their times to tell them apart.
    const name = `${list.nameOf(it)} · ${new Date(it.startedAt).toLocaleTimeString(locale)}`;
    return { body: it.body, hints: hintsOf(it), name };
  }
</script>

<DiffView
  left={inputOf(baseline)}
  right={request.id === baseline.id ? undefined : inputOf(request)}
  emptyText={'missing' in request.body
    ? describeMissing(request, request.body.missing)
    : t('diff.chooseOther', { name: list.nameOf(baseline) })}
>
  {#snippet controls()}
    <Button
      label={t('diff.stop')}
      title={t('diff.stop')}
      icon={X}
      iconOnly="narrow"
      onclick={() => list.compareWith()}
    />
  {/snippet}
</DiffView>
