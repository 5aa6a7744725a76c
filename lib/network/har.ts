import type { NameValue } from '../http/exchange';
import { parseHarFile } from './har-file';
import { entrySchema, type HarEntry, type HarProblem } from './har-format';
import {
  headerValue,
  nextRequestId,
  UNDECODED,
  type Body,
  type PostData,
  type RecordedRequest,
  type Timings,
} from './request';

export { MAX_HAR_BYTES, type HarEntry, type HarProblem } from './har-format';
export { writeHar } from './har-writer';

/** A bad entry is a problem beside the good ones; a bad file is one problem and no requests. */
export interface HarReading {
  requests: RecordedRequest[];
  problems: HarProblem[];
}

type Content = NonNullable<HarEntry['response']>['content'];

/** Every request in the file, JSON or not, in the file's order. Never rejects. */
export async function readHar(file: Blob): Promise<HarReading> {
  const parsed = await parseHarFile(file);
  if ('problem' in parsed) return { requests: [], problems: [parsed.problem] };
  const entries = (parsed.value as { log?: { entries?: unknown } } | null)?.log?.entries;
  if (!Array.isArray(entries)) return { requests: [], problems: [{ code: 'not-har' }] };

  const reading: HarReading = { requests: [], problems: [] };
  entries.forEach((entry, index) => addEntry(reading, entry, index + 1));
  return reading;
}

function addEntry({ requests, problems }: HarReading, written: unknown, entry: number): void {
  const { data, error } = entrySchema.safeParse(written);
  if (!data) {
    problems.push({
      code: 'bad-entry',
      entry,
      field: error.issues[0]?.path.join('.') || 'request',
    });
    return;
  }
  const request = fromHarEntry(data);
  if (data.response?.content?.text && !(request.body instanceof Blob)) {
    problems.push({ code: 'bad-body', entry, field: 'response.content.text' });
  }
  requests.push(request);
}

/** Takes an entry of a file or of `chrome.devtools.network`, and gives it a new id. */
export function fromHarEntry(entry: HarEntry): RecordedRequest {
  const { request, response } = entry;
  const content = response?.content;
  const responseHeaders = headersOf(response?.headers);
  const body = bodyOf(content);
  const time = Math.max(entry.time ?? 0, 0);
  return {
    id: nextRequestId(),
    method: request.method || 'GET',
    url: request.url,
    httpVersion: request.httpVersion ?? '',
    requestHeaders: headersOf(request.headers),
    postData: postDataOf(request.postData),
    status: response?.status ?? 0,
    statusText: response?.statusText ?? '',
    responseHeaders,
    mimeType: content?.mimeType || (headerValue(responseHeaders, 'content-type') ?? ''),
    size: body instanceof Blob ? body.size : Math.max(content?.size ?? 0, 0),
    startedAt: Date.parse(entry.startedDateTime ?? '') || 0,
    time,
    timings: timingsOf(entry.timings ?? { wait: time }),
    body,
  };
}

function headersOf(headers: HarEntry['request']['headers']): NameValue[] {
  return (headers ?? []).map(({ name, value }) => ({ name, value: String(value ?? '') }));
}

function postDataOf(postData: HarEntry['request']['postData']): PostData | undefined {
  if (!postData) return undefined;
  const params = postData.params?.map(({ name, value, fileName, contentType }) => ({
    name,
    value: value ?? undefined,
    fileName: fileName ?? undefined,
    contentType: contentType ?? undefined,
  }));
  return { mimeType: postData.mimeType ?? '', text: postData.text ?? undefined, params };
}

function timingsOf(timings: NonNullable<HarEntry['timings']>): Timings {
  return {
    blocked: timings.blocked ?? -1,
    dns: timings.dns ?? -1,
    connect: timings.connect ?? -1,
    ssl: timings.ssl ?? -1,
    send: Math.max(timings.send ?? 0, 0),
    wait: Math.max(timings.wait ?? 0, 0),
    receive: Math.max(timings.receive ?? 0, 0),
  };
}

/** Firefox writes an empty `text` beside the true size when it has not kept a body. */
function bodyOf(content: Content): Body {
  const missing = { missing: 'not-in-file' } as const;
  if (!content?.text) return content?.text === '' && !content.size ? new Blob() : missing;
  if (content.encoding?.toLowerCase() !== 'base64') return new Blob([content.text]);
  try {
    const binary = atob(content.text);
    const bytes = new Uint8Array(binary.length);
    for (let index = 0; index < bytes.length; index++) bytes[index] = binary.charCodeAt(index);
    return new Blob([bytes], { type: UNDECODED });
  } catch {
    return missing;
  }
}
