/** The most JSON, in bytes, that a tool holds as objects. Past it, the user chooses a node. */
export const MAX_HELD_BYTES = 128_000_000;
