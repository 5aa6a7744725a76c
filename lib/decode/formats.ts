import type { Format } from './format';

/** Every format besides strict JSON and JSON Lines. Unannounced ones are tried in this order. */
export const FORMATS: readonly Format[] = [];
