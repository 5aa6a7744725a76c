import { browser } from '../browser/api';
import { injectClassicBuild } from '../browser/classic-build';
import { browserMessages } from '../i18n/browser-messages';
import { SETTINGS_KEY } from '../settings/preferences';
import { openInWorkbench, openWorkbench } from '../browser/workbench';
import { handoverOf } from './handover';
import type { Place } from './place';
import { MENU_ITEMS, type Clipping, type MenuItem } from './clipping';

export interface Inspection {
  clipping: Clipping;
  place: Place;
  origin: string;
}

/** The exports of dialog.js, which is loaded into a frame only after a click. */
export interface FrameScript {
  inspect(item: MenuItem): Promise<Inspection>;
  show(clipping: Clipping): Promise<void>;
}

type Click = chrome.contextMenus.OnClickData;

const SCRIPTABLE = ['http://*/*', 'https://*/*', 'file:///*'];

/** For the service worker, as it starts. */
export function runContextMenu(): void {
  browser.runtime.onInstalled.addListener(createItems);
  // The browser may have started in another language.
  browser.runtime.onStartup.addListener(createItems);
  browser.storage.local.onChanged.addListener(({ [SETTINGS_KEY]: change }) => {
    if (Object(change?.oldValue).language !== Object(change?.newValue).language) createItems();
  });
  // Incognito has a worker and a menu of its own, and is never told of an installation.
  if (browser.extension.inIncognitoContext) createItems();
  browser.contextMenus.onClicked.addListener((click, tab) => {
    const item = MENU_ITEMS.find((each) => click.menuItemId === `format-${each}`);
    if (item) void format(item, click, tab?.id ?? browser.tabs.TAB_ID_NONE);
  });
}

function createItems(): void {
  void navigator.locks.request('menu', async () => {
    const messages = await browserMessages();
    await browser.contextMenus.removeAll();
    for (const item of MENU_ITEMS) {
      browser.contextMenus.create({
        id: `format-${item}`,
        title: messages[`menu_${item}`].message,
        // Chrome puts two items in a submenu, and never offers these two contexts at once.
        contexts: [item],
        documentUrlPatterns: item === 'selection' ? undefined : SCRIPTABLE,
      });
    }
  });
}

async function format(item: MenuItem, click: Click, tabId: number): Promise<void> {
  // Chrome's own copy of the selection may have lost its newlines, so it is the last resort.
  const fallback = item === 'selection' ? (click.selectionText ?? '') : '';
  const { frameId = 0 } = click;
  const inspect = (): Promise<Frame | undefined> => inspectFrame(item, tabId, frameId);
  const frame =
    (await inspect()) ??
    (await injectClassicBuild({ tabId, frameIds: [frameId] }).then(inspect, () => undefined));
  const clipping = frame?.clipping ?? { source: item, text: '' };
  if (!clipping.refusal) clipping.text ||= fallback;
  if (frame && (await showDialog(frame, tabId))) return;
  await (clipping.text ? openInWorkbench(handoverOf(clipping)) : openWorkbench());
}

type Frame = Inspection & { documentId: string };

/** Undefined where the frame cannot be scripted. */
async function inspectFrame(
  item: MenuItem,
  tabId: number,
  frameId: number,
): Promise<Frame | undefined> {
  try {
    const [answer] = await browser.scripting.executeScript({
      target: { tabId, frameIds: [frameId] },
      injectImmediately: true,
      args: [item, browser.runtime.getURL('dialog.js')],
      func: async (wanted: MenuItem, url: string) => {
        const script = (await globalThis.classicBuild) ?? (await import(/* @vite-ignore */ url));
        return (script as FrameScript).inspect(wanted);
      },
    });
    return answer?.result ? { ...answer.result, documentId: answer.documentId } : undefined;
  } catch {
    return undefined;
  }
}

async function showDialog(frame: Frame, tabId: number): Promise<boolean> {
  const { clipping, place, documentId } = frame;
  // A refusal holds none of the frame's text, so the top page may show it.
  if (place === 'workbench' && clipping.text) return false;
  try {
    const [answer] = await browser.scripting.executeScript({
      target: place === 'here' ? { tabId, documentIds: [documentId] } : { tabId, frameIds: [0] },
      injectImmediately: true,
      args: [clipping, frame.origin, browser.runtime.getURL('dialog.js')],
      func: async (shown: Clipping, owner: string, url: string) => {
        // The tab may have gone to another site since the text was read.
        if (shown.text && origin !== owner) return false;
        const script = (await globalThis.classicBuild) ?? (await import(/* @vite-ignore */ url));
        await (script as FrameScript).show(shown);
        return true;
      },
    });
    return answer?.result === true;
  } catch {
    return false;
  }
}
