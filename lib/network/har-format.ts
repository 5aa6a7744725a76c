import * as z from 'zod/mini';

z.config({ jitless: true });

const text = z.nullish(z.string());
/** Sizes, times and statuses only describe a request, so an odd one is no reason to refuse it. */
const figure = z.catch(z.nullish(z.coerce.number()), undefined);
/** A field that starts with `_` is no part of HAR, and another program may mean something else. */
const remark = z.catch(text, undefined);
const pairs = z.nullish(
  z.array(z.object({ name: z.string(), value: z.nullish(z.union([z.string(), z.number()])) })),
);

/** What is read of a HAR 1.1 or 1.2 entry. Browsers omit required fields, so only the URL must be there. */
export const entrySchema = z.object({
  startedDateTime: text,
  time: figure,
  timings: z.nullish(
    z.object({
      blocked: figure,
      dns: figure,
      connect: figure,
      ssl: figure,
      send: figure,
      wait: figure,
      receive: figure,
    }),
  ),
  request: z.object({
    url: z.string(),
    method: text,
    httpVersion: text,
    headers: pairs,
    postData: z.nullish(
      z.object({
        mimeType: text,
        text,
        encoding: text,
        params: z.nullish(
          z.array(z.object({ name: z.string(), value: text, fileName: text, contentType: text })),
        ),
      }),
    ),
  }),
  response: z.nullish(
    z.object({
      status: figure,
      statusText: text,
      headers: pairs,
      content: z.nullish(
        z.object({ size: figure, mimeType: text, text, encoding: text, _doubt: remark }),
      ),
      bodySize: figure,
      _error: remark,
    }),
  ),
  _resourceType: remark,
  _fromCache: remark,
  _webSocketMessages: z.nullish(
    z.array(z.object({ type: text, time: figure, opcode: figure, data: text })),
  ),
  _eventSourceMessages: z.nullish(
    z.array(z.object({ time: figure, eventName: text, eventId: text, data: text })),
  ),
  _droppedMessages: figure,
});

export type HarEntry = z.infer<typeof entrySchema>;

/** Well under the longest string that V8 can hold, which the whole file must fit in. */
export const MAX_HAR_BYTES = 250_000_000;

/** `entry` counts from 1; `field` is a path within it, such as `request.url`. */
export type HarProblem =
  | { code: 'too-large'; size: number; limit: number }
  | { code: 'empty' | 'compressed' | 'not-har' }
  | { code: 'unreadable'; cause: string }
  | { code: 'bad-encoding' | 'not-json' | 'truncated'; line: number; column: number }
  | { code: 'bad-entry'; entry: number; field: string };
