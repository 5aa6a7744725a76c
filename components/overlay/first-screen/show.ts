import { findSource, FIRST_SCREEN } from '@/lib/capture/page';
import { DEFAULT_PREFERENCES } from '@/lib/settings/preferences';
import { peekSettings } from '@/lib/settings/peek';
import { appearanceStyle } from '@/components/ui/appearance';
import theme from '@/components/ui/theme.css?inline';
import { drawRow, element } from './draw';
import layout from './first-screen.css?inline';
import { firstRows } from './rows';

const TEXT_LENGTH = 2 ** 16;
/** The least height of a row at the default size. */
const ROW_PIXELS = 20;
/** With one of these changed, the viewer's rows would not lie where these do. */
const LAYOUT_SETTINGS = ['customCss', 'startDepth', 'lineNumbers', 'wrapStrings'] as const;

/**
 * Paints the top of the document as the tree will show it, while the viewer and the engine are still
 * on their way. The viewer's rows then take the place of these, which assistive technology never sees.
 */
export async function showFirstScreen(): Promise<void> {
  if (!opensAtTheTop()) return;
  const text = findSource()?.firstChild as Text | null | undefined;
  const count = Math.ceil(innerHeight / ROW_PIXELS);
  const rows = firstRows(text?.substringData(0, TEXT_LENGTH) ?? '', count);
  if (rows.length === 0) return;

  const list = element('div', 'rows', ...rows.map((row) => drawRow(row, innerWidth)));
  const screen = element('div', 'theme', element('div', 'bar'), list, element('div', 'bar'));
  const host = createHost(screen);

  const preferences = { ...DEFAULT_PREFERENCES, ...(await peekSettings()) };
  if (LAYOUT_SETTINGS.some((name) => preferences[name] !== DEFAULT_PREFERENCES[name])) return;
  // The viewer has overtaken it.
  if (document.querySelector('json-loupe')) return;
  screen.style.cssText = appearanceStyle(preferences);
  screen.style.colorScheme = preferences.scheme === 'system' ? 'light dark' : preferences.scheme;
  list.classList.toggle('beside-minimap', preferences.minimap && rows.length >= count);
  document.body.append(host);
}

/** A link or a remembered place takes the viewer elsewhere. */
function opensAtTheTop(): boolean {
  const [navigation] = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[];
  return location.hash === '' && navigation?.type === 'navigate';
}

function createHost(screen: HTMLElement): HTMLElement {
  const host = document.createElement(FIRST_SCREEN);
  // It is shown by the page's cover, and so goes whenever the raw text comes back.
  host.hidden = true;
  host.ariaHidden = 'true';
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(theme + layout);
  const root = host.attachShadow({ mode: 'open' });
  root.adoptedStyleSheets = [sheet];
  root.append(screen);
  return host;
}
