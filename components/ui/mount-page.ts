import { mount, type Component } from 'svelte';
import { direction, locale } from '@/lib/i18n/messages';

/** Fills one of the extension's own pages. */
export function mountPage<Props extends Record<string, unknown>>(
  Content: Component<Props>,
  props: Props,
): void {
  Object.assign(document.documentElement, { lang: locale, dir: direction });
  mount(Content, { target: document.body, props });
}
