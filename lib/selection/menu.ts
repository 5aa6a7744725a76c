import { browserMessages } from '../platform/browser-messages';
import { SETTINGS_KEY } from '../platform/preferences';
import { openInWorkbench, openWorkbench } from '../platform/workbench';
import { handoverOf } from './handover';
import type { Place } from './place';
import { SOURCES, type Reading, type Source } from './reading';

export interface Inspection {
  reading: Reading;
  place: Place;
  origin: string;
}

/** The exports of dialog.js, which is loaded into a frame only after a click. */
export interface FrameScript {
  inspect(source: Source): Promise<Inspection>;
  show(reading: Reading): Promise<void>;
}

type Click = chrome.contextMenus.OnClickData;
type Contexts = chrome.contextMenus.CreateProperties['contexts'];

const SCRIPTABLE = ['http://*/*', 'https://*/*', 'file:///*'];
/** On macOS, a right-click on a word selects it, so every item must be offered on a selection. */
const CONTEXTS: Record<Source, Contexts> = {
  selection: ['selection'],
  block: ['page', 'frame', 'selection', 'link'],
  page: ['page', 'frame', 'selection'],
};

/** For the service worker, as it starts. */
export function runContextMenu(): void {
  chrome.runtime.onInstalled.addListener(createItems);
  // The browser may have started in another language.
  chrome.runtime.onStartup.addListener(createItems);
  chrome.storage.local.onChanged.addListener(({ [SETTINGS_KEY]: change }) => {
    if (Object(change?.oldValue).language !== Object(change?.newValue).language) createItems();
  });
  // Incognito has a worker and a menu of its own, and is never told of an installation.
  if (chrome.extension.inIncognitoContext) createItems();
  chrome.contextMenus.onClicked.addListener((click, tab) => {
    const source = SOURCES.find((each) => click.menuItemId === `format-${each}`);
    if (source) void format(source, click, tab?.id ?? chrome.tabs.TAB_ID_NONE);
  });
}

function createItems(): void {
  void navigator.locks.request('menu', async () => {
    const messages = await browserMessages();
    await chrome.contextMenus.removeAll();
    for (const source of SOURCES) {
      chrome.contextMenus.create({
        id: `format-${source}`,
        title: messages[`menu_${source}`].message,
        contexts: CONTEXTS[source],
        documentUrlPatterns: source === 'selection' ? undefined : SCRIPTABLE,
      });
    }
  });
}

async function format(source: Source, click: Click, tabId: number): Promise<void> {
  // Chrome's own copy of the selection may have lost its newlines, so it is the last resort.
  const fallback = source === 'selection' ? (click.selectionText ?? '') : '';
  const frame = await inspectFrame(source, tabId, click.frameId ?? 0);
  const reading = frame?.reading ?? { source, text: '' };
  if (!reading.refusal) reading.text ||= fallback;
  if (frame && (await showDialog(frame, tabId))) return;
  await (reading.text ? openInWorkbench(handoverOf(reading)) : openWorkbench());
}

type Frame = Inspection & { documentId: string };

/** Undefined where the frame cannot be scripted. */
async function inspectFrame(
  source: Source,
  tabId: number,
  frameId: number,
): Promise<Frame | undefined> {
  try {
    const [answer] = await chrome.scripting.executeScript({
      target: { tabId, frameIds: [frameId] },
      injectImmediately: true,
      args: [source],
      func: async (wanted: Source) => {
        const url = chrome.runtime.getURL('dialog.js');
        return ((await import(/* @vite-ignore */ url)) as FrameScript).inspect(wanted);
      },
    });
    return answer?.result ? { ...answer.result, documentId: answer.documentId } : undefined;
  } catch {
    return undefined;
  }
}

async function showDialog(frame: Frame, tabId: number): Promise<boolean> {
  const { reading, place, documentId } = frame;
  // A refusal holds none of the frame's text, so the top page may show it.
  if (place === 'workbench' && reading.text) return false;
  try {
    const [answer] = await chrome.scripting.executeScript({
      target: place === 'here' ? { tabId, documentIds: [documentId] } : { tabId, frameIds: [0] },
      injectImmediately: true,
      args: [reading, frame.origin],
      func: async (shown: Reading, owner: string) => {
        // The tab may have gone to another site since the text was read.
        if (shown.text && origin !== owner) return false;
        const url = chrome.runtime.getURL('dialog.js');
        await ((await import(/* @vite-ignore */ url)) as FrameScript).show(shown);
        return true;
      },
    });
    return answer?.result === true;
  } catch {
    return false;
  }
}
