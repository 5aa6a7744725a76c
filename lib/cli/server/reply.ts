export const MAX_BODY_BYTES = 16_000_000;
export const MAX_RESULT_BYTES = 64_000_000;

export interface Reply {
  status: number;
  /** JSON. */
  body: Uint8Array<ArrayBuffer>;
}

export function reply(status: number, fields: Record<string, string>): Reply {
  return { status, body: new TextEncoder().encode(JSON.stringify(fields)) };
}

export function refusal(status: number, error: string, details: string): Reply {
  return reply(status, { error, details });
}
