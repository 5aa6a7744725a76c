import type { Appearance, ChosenTheme } from '@/lib/settings/preferences';

export type Scheme = 'light' | 'dark';

/** The context through which a preview shows a scheme other than the chosen one. */
export const PREVIEWED_SCHEME = Symbol('previewed scheme');

/** The context through which a viewer inside another takes that one's stand-in for the system's scheme. */
export const OUTER_SCHEME = Symbol('outer scheme');

/** The custom properties from which Theme.svelte takes the user's choices. */
export function appearanceStyle({ lightTheme, darkTheme, font, fontSize }: Appearance): string {
  const families = font
    .split(',')
    .map((family) => family.replace(/["'\\;\p{Cc}]/gu, '').trim())
    .filter(Boolean)
    .map((family) =>
      /^(monospace|serif|sans-serif|system-ui)$/.test(family) ? family : `"${family}"`,
    );
  return [
    ...colorsOf('light', lightTheme),
    ...colorsOf('dark', darkTheme),
    ...(families.length > 0 ? [`--chosen-font:${families.join()}`] : []),
    `--chosen-size:${fontSize}px`,
  ].join(';');
}

function colorsOf(scheme: Scheme, theme: ChosenTheme | null): string[] {
  return Object.entries(theme?.palette ?? {}).map(
    ([name, color]) => `--${scheme}-${name}:${color}`,
  );
}
