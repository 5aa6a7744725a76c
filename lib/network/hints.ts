import { withoutCharset } from '../capture/content-types';
import { lastSegmentOf } from '../capture/response';
import type { Hints } from '../decode/format';
import { headerValue, UNDECODED, type RecordedRequest } from './request';

/** Only the header has the parameters, such as a multipart boundary. */
export function hintsOf({ url, body, mimeType, responseHeaders }: RecordedRequest): Hints {
  const sent = headerValue(responseHeaders, 'content-type') ?? mimeType;
  const undecoded = 'type' in body && body.type === UNDECODED;
  return {
    contentType: undecoded ? sent : withoutCharset(sent),
    fileName: URL.canParse(url) ? lastSegmentOf(url) : undefined,
  };
}
