import { writeHar } from '@/lib/network/har';
import { recordsOf } from '@/lib/network/messages/records';
import { isHttp, type RecordedRequest } from '@/lib/network/request';
import { resendOf } from '@/lib/network/resend';
import { toCurl, toFetch } from '@/lib/network/snippets';
import { copyText } from '@/lib/browser/clipboard';
import { t, type MessageId } from '@/lib/i18n/messages';
import { saveFile } from '@/lib/browser/save';
import { editInWorkbench, openInWorkbench } from '@/lib/browser/workbench';
import type { MenuItem } from '../ui/MenuList.svelte';
import { fileNameFor, MESSAGES_FILE } from './labels';
import type { ListState } from './list-state.svelte';

export function requestActions(list: ListState, request: RecordedRequest): MenuItem[] {
  const copy = (write: (request: RecordedRequest) => string | undefined) => async () => {
    await copyText(write(request) ?? '');
    list.toasts.say(t('network.copied'));
  };
  const canRepeat = isHttp(request);
  const hasBody = !('missing' in request.body);
  const file = fileOf(request);
  return [
    resendAction(list, request),
    action(
      list,
      'network.copyUrl',
      copy(({ url }) => url),
    ),
    action(list, 'network.copyCurl', canRepeat ? copy(toCurl) : undefined),
    action(list, 'network.copyFetch', canRepeat ? copy(toFetch) : undefined),
    action(
      list,
      hasBody || !file ? 'network.saveBody' : 'network.saveMessages',
      file && (async () => saveFile(await file.read(), file.name)),
    ),
    action(
      list,
      'network.openInWorkbench',
      file && (async () => openInWorkbench({ body: await file.read(), name: file.name })),
    ),
    action(list, 'diff.compareWith', hasBody ? async () => list.compareWith(request) : undefined),
  ];
}

/** Opens the request in the workbench's editor, which sends nothing until it is told to. */
export function resendAction(list: ListState, request: RecordedRequest): MenuItem {
  const edit = (): Promise<void> => editInWorkbench(resendOf(request));
  return action(list, 'network.editAndResend', isHttp(request) ? edit : undefined);
}

/** The body, or where there is none, the messages. */
function fileOf(request: RecordedRequest): { name: string; read(): Promise<Blob> } | undefined {
  const { body, stream } = request;
  if (!('missing' in body)) return { name: fileNameFor(request), read: async () => body };
  if (!stream?.messages.length) return undefined;
  return { name: MESSAGES_FILE, read: () => recordsOf(request) };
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
