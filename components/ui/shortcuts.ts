import { t } from '@/lib/i18n/messages';

const KEY_NAMES: Record<string, string> = {
  ' ': t('commands.key.space'),
  ContextMenu: t('commands.key.contextMenu'),
  ArrowUp: '↑',
  ArrowDown: '↓',
  ArrowLeft: '←',
  ArrowRight: '→',
};

/**
 * A shortcut is written as `Mod+Shift+S`: modifiers, then a `KeyboardEvent.key`. `Mod` is Command
 * on a Mac and Control elsewhere.
 */
export function matchesShortcut(event: KeyboardEvent, shortcut: string): boolean {
  const { key, mod, shift } = parse(shortcut);
  // Many layouts type these with Option, or with AltGr, which Windows reports as Control and Alt.
  if ('[]{}'.includes(key) && event.altKey && !mod) return event.key === key && !event.metaKey;
  if (event.altKey || (event.ctrlKey || event.metaKey) !== mod) return false;
  if (event.key.toLowerCase() !== key.toLowerCase()) return false;
  // Whether a digit or a symbol needs Shift depends on the keyboard's layout.
  return /^[^a-z]$/i.test(key) || event.shiftKey === shift;
}

export function describeShortcut(shortcut: string): string {
  const { key, mod, shift } = parse(shortcut);
  const name = KEY_NAMES[key] ?? key;
  if (navigator.userAgent.includes('Mac')) return `${shift ? '⇧' : ''}${mod ? '⌘' : ''}${name}`;
  return `${mod ? 'Ctrl+' : ''}${shift ? 'Shift+' : ''}${name}`;
}

/** The event comes from a place where keys are text. */
export function isTyping(event: KeyboardEvent): boolean {
  const [target] = event.composedPath();
  if (!(target instanceof HTMLElement)) return false;
  return target.isContentEditable || target.matches('input, textarea, select');
}

function parse(shortcut: string): { key: string; mod: boolean; shift: boolean } {
  const key = shortcut.replace(/^(Mod\+|Shift\+)+/, '');
  return { key, mod: shortcut.includes('Mod+'), shift: shortcut.includes('Shift+') };
}
