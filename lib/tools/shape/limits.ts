export const DEFAULT_MAX_PATHS = 200_000;
