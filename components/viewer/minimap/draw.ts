import type { Band } from '@/lib/document/sketch';
import { hasMatch } from '../search/matches';

const INDENT = 4;
const PIXELS_PER_BYTE = 0.8;
const COLOURS = {
  object: 'punctuation',
  array: 'punctuation',
  string: 'string',
  number: 'number',
  boolean: 'keyword',
  null: 'keyword',
};

export function drawMinimap(
  canvas: HTMLCanvasElement,
  bands: Band[],
  matches: readonly number[],
  hasProblem: boolean,
): void {
  const { clientWidth: width, clientHeight: height } = canvas;
  canvas.width = width * devicePixelRatio;
  canvas.height = height * devicePixelRatio;
  const context = canvas.getContext('2d')!;
  const style = getComputedStyle(canvas);
  const step = height / bands.length;
  context.scale(devicePixelRatio, devicePixelRatio);

  // A canvas cannot read `light-dark()`, so each colour is resolved through the element's own.
  const resolved = new Map<string, string>();
  function fill(colour: string, x: number, y: number, length: number, thickness: number): void {
    if (!resolved.has(colour)) {
      canvas.style.color = `var(--${colour})`;
      resolved.set(colour, style.color);
    }
    context.fillStyle = resolved.get(colour)!;
    context.fillRect(x, y, length, thickness);
  }

  bands.forEach(({ start, depth, kind, keyLength, valueLength }, at) => {
    const x = Math.min(4 + depth * INDENT, width / 2);
    const key = keyLength * PIXELS_PER_BYTE;
    context.globalAlpha = 0.55;
    fill('json-key', x, at * step, key, 2);
    fill(
      `json-${COLOURS[kind]}`,
      x + key + 1,
      at * step,
      Math.max(2, valueLength * PIXELS_PER_BYTE),
      2,
    );
    context.globalAlpha = 1;
    if (hasMatch(matches, start, bands[at + 1]?.start ?? Infinity))
      fill('warning', width - 8, at * step, 8, 3);
  });
  // The tree ends where the problem is.
  if (hasProblem) fill('error', 0, height - 4, width, 4);
}
