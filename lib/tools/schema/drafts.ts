export const DRAFTS = ['4', '7', '2019-09', '2020-12'] as const;
export type Draft = (typeof DRAFTS)[number];

const ADDRESS = /^https?:\/\/json-schema\.org\/(?:draft-0(\d)\/|draft\/([\d-]+)\/)?schema#?$/;

/** Undefined for a `$schema` that names no supported draft. Draft 7 only adds to draft 6. */
export function draftNamed(address: unknown): Draft | undefined {
  if (address === undefined) return '2020-12';
  const match = typeof address === 'string' && ADDRESS.exec(address);
  if (!match) return undefined;
  const name = match[1] === '6' ? '7' : (match[1] ?? match[2] ?? '2020-12');
  return DRAFTS.find((draft) => draft === name);
}
