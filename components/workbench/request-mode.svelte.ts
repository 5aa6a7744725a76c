import type { RequestDesk } from '../requests/desk.svelte';

/** The address of a tab that shows the request editor, so that a reload shows it again. */
const FRAGMENT = '#requests';

/** Whether the request editor is shown. Its code and its stored requests load on first use. */
export class RequestMode {
  /** Present while the editor is shown. */
  shown = $state.raw<RequestDesk>();
  #loading: Promise<RequestDesk> | undefined;

  get isInAddress(): boolean {
    return location.hash === FRAGMENT;
  }

  async show(): Promise<RequestDesk> {
    this.shown = await (this.#loading ??= load());
    history.replaceState(null, '', FRAGMENT);
    return this.shown;
  }

  /** The open requests stay as they are, and a response goes on arriving. */
  hide(): void {
    this.shown = undefined;
    if (this.isInAddress) history.replaceState(null, '', location.pathname);
  }
}

async function load(): Promise<RequestDesk> {
  const { RequestDesk } = await import('../requests/desk.svelte');
  const desk = new RequestDesk();
  await desk.library.start();
  return desk;
}
