import { rememberPreserveLog } from '@/lib/network/panel-link';
import type { Recorder } from '@/lib/network/recorder';
import type { Body, RecordedRequest } from '@/lib/network/request';
import { ListState } from './list-state.svelte';

/** A burst of responses redraws the list at most this often. */
const REDRAW_MS = 100;

/** The recorder and DevTools' theme, as the panel shows them. */
export class PanelState {
  readonly list = new ListState();
  paused = $state(false);
  preserveLog = $state(false);
  showsMarkup = $state(false);
  scheme = $state(schemeOf(chrome.devtools.panels.themeName));

  readonly #recorder: Recorder;
  readonly #copies = new WeakMap<RecordedRequest, RecordedRequest>();
  readonly #bodies = new WeakMap<Body, Body>();
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(recorder: Recorder) {
    this.#recorder = recorder;
    this.paused = recorder.paused;
    this.preserveLog = recorder.preserveLog;
    this.#read();
    const unsubscribe = recorder.subscribe(() => {
      this.#timer ??= setTimeout(() => this.#read(), REDRAW_MS);
    });
    addEventListener('pagehide', unsubscribe);
    chrome.devtools.panels.setThemeChangeHandler((theme) => (this.scheme = schemeOf(theme)));
  }

  togglePause(): void {
    this.paused = this.#recorder.paused = !this.paused;
  }

  togglePreserveLog(): void {
    this.preserveLog = this.#recorder.preserveLog = !this.preserveLog;
    rememberPreserveLog(this.preserveLog);
  }

  toggleMarkup(): void {
    this.showsMarkup = !this.showsMarkup;
    this.#read();
  }

  clear(): void {
    this.#recorder.clear();
    this.#read();
  }

  #read(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    const listed = this.showsMarkup ? this.#recorder.withMarkup : this.#recorder.requests;
    this.list.show(Array.from(listed, (request) => this.#copyOf(request)));
  }

  /** Another frame's Blob fails `instanceof Blob` here. A clone passes, and shares its bytes. */
  #copyOf(request: RecordedRequest): RecordedRequest {
    let copy = this.#copies.get(request);
    if (!copy) {
      const body = this.#bodies.get(request.body) ?? structuredClone(request.body);
      this.#bodies.set(request.body, body);
      copy = { ...request, body };
      this.#copies.set(request, copy);
    }
    return copy;
  }
}

function schemeOf(theme: string): 'light' | 'dark' {
  return theme === 'dark' ? 'dark' : 'light';
}
