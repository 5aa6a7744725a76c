import type { Answer } from '../../tools/query/answer';

type Success = Extract<Answer, { text: string }>;

/** A message holds only so much text, but a Blob of any size. */
export type BlobAnswer = Exclude<Answer, Success> | (Omit<Success, 'text'> & { json: Blob });

export function withBlob(answer: Answer): BlobAnswer {
  if (!('text' in answer)) return answer;
  const { text, ...rest } = answer;
  return { ...rest, json: new Blob([text]) };
}
