import type { Recorder } from './recorder';

/**
 * The recorder lives in the hidden DevTools page, which starts when DevTools does. The panel is a
 * frame of the same origin that exists only once shown, and is handed the recorder itself.
 */
type PanelWindow = Window & { recorder?: Recorder };

const OFFERED = 'recorder-offered';
const PRESERVE_LOG_KEY = 'preserve-log.v1';

export function offerRecorder(panel: PanelWindow, recorder: Recorder): void {
  panel.recorder = recorder;
  panel.dispatchEvent(new Event(OFFERED));
}

export async function receiveRecorder(panel: PanelWindow): Promise<Recorder> {
  if (!panel.recorder) {
    await new Promise((resolve) => panel.addEventListener(OFFERED, resolve, { once: true }));
  }
  return panel.recorder!;
}

/** Storage can be blocked in a DevTools frame. The choice then lasts until DevTools closes. */
export function recallPreserveLog(): boolean {
  try {
    return localStorage.getItem(PRESERVE_LOG_KEY) === 'on';
  } catch {
    return false;
  }
}

export function rememberPreserveLog(preserve: boolean): void {
  try {
    localStorage.setItem(PRESERVE_LOG_KEY, preserve ? 'on' : 'off');
  } catch {
    // See `recallPreserveLog`.
  }
}
