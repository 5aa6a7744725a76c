export const MAX_SCHEMA_BYTES = 16_000_000;
export const MAX_VIOLATIONS = 100_000;
