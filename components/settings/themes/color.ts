/** `#rrggbb`. */
export type Color = string;

const LEAST_CONTRAST = 4.6;

/** A theme's colour in any hex notation, laid over a backdrop. */
export function flatten(color: string | undefined, backdrop: Color): Color | undefined {
  if (!color || !/^#([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/i.test(color)) return undefined;
  const long = color.length > 5 ? color : color.replace(/\w/g, '$&$&');
  return mix(backdrop, long, parseInt(long.slice(7) || 'ff', 16) / 255);
}

export function mix(from: Color, to: Color, share: number): Color {
  const targets = channelsOf(to);
  const mixed = channelsOf(from).map((value, index) => value + (targets[index]! - value) * share);
  return `#${mixed.map((value) => Math.round(value).toString(16).padStart(2, '0')).join('')}`;
}

/** The ratio that WCAG 2 defines. */
export function contrast(one: Color, other: Color): number {
  const both = [luminanceOf(one) + 0.05, luminanceOf(other) + 0.05];
  return Math.max(...both) / Math.min(...both);
}

/** The colour, moved towards `ink` no further than it takes to be read on every backdrop. */
export function readable(color: Color, backdrops: Color[], ink: Color): Color {
  for (let percent = 0; percent < 100; percent += 2) {
    const candidate = mix(color, ink, percent / 100);
    if (backdrops.every((each) => contrast(candidate, each) >= LEAST_CONTRAST)) return candidate;
  }
  return ink;
}

function channelsOf(color: Color): number[] {
  return [1, 3, 5].map((start) => parseInt(color.slice(start, start + 2), 16));
}

function luminanceOf(color: Color): number {
  const [red = 0, green = 0, blue = 0] = channelsOf(color)
    .map((value) => value / 255)
    .map((value) => (value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4));
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
}
