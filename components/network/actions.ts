import { writeHar } from '@/lib/network/har';
import type { RecordedRequest } from '@/lib/network/request';
import { toCurl, toFetch } from '@/lib/network/snippets';
import { copyText } from '@/lib/browser/clipboard';
import { t, type MessageId } from '@/lib/i18n/messages';
import { saveFile } from '@/lib/browser/save';
import { openInWorkbench } from '@/lib/browser/workbench';
import type { MenuItem } from '../ui/MenuList.svelte';
import { fileNameFor } from './labels';
import type { ListState } from './list-state.svelte';

export function requestActions(list: ListState, request: RecordedRequest): MenuItem[] {
  const body = 'missing' in request.body ? undefined : request.body;
  const copy = (write: (request: RecordedRequest) => string) => async () => {
    await copyText(write(request));
    list.say(t('network.copied'));
  };
  const name = fileNameFor(request);
  return [
    action(
      list,
      'network.copyUrl',
      copy(({ url }) => url),
    ),
    action(list, 'network.copyCurl', copy(toCurl)),
    action(list, 'network.copyFetch', copy(toFetch)),
    action(list, 'network.saveBody', body && (() => saveFile(body, name))),
    action(list, 'network.openInWorkbench', body && (() => openInWorkbench({ body, name }))),
    action(list, 'diff.compareWith', body && (async () => list.compareWith(request))),
  ];
}

/** An export holds the rows that are listed, in their order. */
export function exportActions(list: ListState): MenuItem[] {
  const save = (secrets: boolean) => async () => {
    await saveFile(await writeHar(list.shown, { secrets }), 'requests.har');
  };
  const any = list.shown.length > 0;
  return [
    action(list, 'network.exportHar', any ? save(false) : undefined),
    action(list, 'network.exportHarWithSecrets', any ? save(true) : undefined),
  ];
}

function action(list: ListState, label: MessageId, run?: () => Promise<void>): MenuItem {
  return {
    label: t(label),
    disabled: !run,
    run: () => void run?.().catch((error) => list.report(error)),
  };
}
