const TOAST_MS = { info: 2500, error: 8000 };

export type ToastLevel = keyof typeof TOAST_MS;

/** The message that `Toast.svelte` shows, until it times out or another takes its place. */
export class Toasts {
  latest = $state.raw<{ level: ToastLevel; text: string }>();
  #timer: ReturnType<typeof setTimeout> | undefined;

  say(text: string, level: ToastLevel = 'info'): void {
    this.latest = { level, text };
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => (this.latest = undefined), TOAST_MS[level]);
  }
}
