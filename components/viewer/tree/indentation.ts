const LEVEL_PIXELS = 16;
/** Indentation that starts over still leaves this many levels, to hold the level's number. */
const RESTART_LEVELS = 3;

/**
 * How many steps to indent a row by. Indentation takes up to half of the width and then starts
 * over, so that a row at any depth has room and a child still sits beside its parent.
 */
export function indentSteps(depth: number, width: number): number {
  const limit = Math.max(10, Math.floor(width / 2 / LEVEL_PIXELS));
  if (depth < limit) return depth;
  return RESTART_LEVELS + ((depth - limit) % (limit - RESTART_LEVELS));
}
