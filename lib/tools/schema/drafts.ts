export const DRAFTS = ['4', '6', '7', '2019-09', '2020-12'] as const;
export type Draft = (typeof DRAFTS)[number];

/** For a schema that names no draft, or names the latest. */
export const LATEST_DRAFT: Draft = '2020-12';

const ADDRESS = /^https?:\/\/json-schema\.org\/(?:draft-0(\d)\/|draft\/([\d-]+)\/)?schema#?$/;

/** Undefined for a `$schema` that names no supported draft. */
export function draftNamed(address: unknown): Draft | undefined {
  const match = typeof address === 'string' && ADDRESS.exec(address);
  if (!match) return undefined;
  const name = match[1] ?? match[2] ?? LATEST_DRAFT;
  return DRAFTS.find((draft) => draft === name);
}

export function isAtLeast(draft: Draft, first: Draft): boolean {
  return DRAFTS.indexOf(draft) >= DRAFTS.indexOf(first);
}
