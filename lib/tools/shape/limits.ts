/** How many items of each array are looked at, from its start. */
export const DEFAULT_SAMPLE = 1000;
export const DEFAULT_MAX_PATHS = 200_000;
