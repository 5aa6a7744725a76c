import { createHighlighterCore, type HighlighterCore } from 'shiki/core';
import { createJavaScriptRegexEngine } from 'shiki/engine/javascript';
import json from 'shiki/langs/json.mjs';
import { bundledThemes, type BundledTheme } from 'shiki/themes';
import type { Palette } from '@/lib/settings/preferences';
import { contrast, flatten, mix, readable, type Color } from './color';

const SAMPLE = '{"key":["text",7,true]}';
const [BLACK, WHITE, RED, AMBER] = ['#000000', '#ffffff', '#e5484d', '#d9a021'];

let loading: Promise<HighlighterCore> | undefined;

/** The colours that Shiki gives JSON in a theme, and an interface to match, all made readable. */
export async function paletteOf(name: BundledTheme): Promise<Palette> {
  loading ??= createHighlighterCore({ langs: [json], engine: createJavaScriptRegexEngine() });
  const shiki = await loading;
  await shiki.loadTheme(bundledThemes[name]);
  const { bg, fg, colors = {} } = shiki.getTheme(name);
  const [tokens = []] = shiki.codeToTokensBase(SAMPLE, {
    lang: 'json',
    theme: name,
    tokenizeTimeLimit: 0,
  });

  const background = flatten(bg, WHITE) ?? WHITE;
  const dark = contrast(background, WHITE) > contrast(background, BLACK);
  const ink = dark ? WHITE : BLACK;
  const foreground = flatten(fg, background) ?? ink;
  const tint = (color: Color, share: number): Color => mix(background, color, share);
  const tokenColor = (text: string): Color =>
    flatten(tokens.findLast(({ offset }) => offset <= SAMPLE.indexOf(text))?.color, background) ??
    foreground;
  const accent = flatten(colors['textLink.foreground'], background) ?? tokenColor('key');

  const surfaces = {
    background,
    surface: tint(ink, 0.025),
    raised: tint(WHITE, dark ? 0.06 : 0.5),
    hover: tint(ink, 0.06),
    selected: tint(accent, 0.12),
    'error-surface': tint(RED, 0.1),
    'warning-surface': tint(AMBER, 0.12),
  };
  const legible = (color: Color): Color => readable(color, Object.values(surfaces), ink);
  return {
    ...surfaces,
    border: tint(ink, 0.13),
    guide: tint(ink, 0.1),
    thumb: tint(ink, 0.3),
    text: legible(foreground),
    muted: legible(tint(foreground, 0.7)),
    accent: legible(accent),
    'on-accent': background,
    'text-selection': tint(legible(accent), 0.3),
    error: legible(RED),
    warning: legible(AMBER),
    'json-key': legible(tokenColor('key')),
    'json-string': legible(tokenColor('text')),
    'json-number': legible(tokenColor('7')),
    'json-keyword': legible(tokenColor('true')),
    'json-punctuation': legible(tokenColor(',')),
  };
}
