import { mkdtemp, readFile, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

interface LoggedRequest {
  url: string;
  /** An origin, `null` for an opaque one, or `not an origin` for the browser itself. */
  initiator: string;
  isNavigation: boolean;
  /** Empty unless the request left the browser. */
  sent: string[];
  received: string[];
}

const LOCAL_HOST = /^(127\.0\.0\.1|\[::1\]|(.+\.)?localhost|.+\.test)$/;
/** The browser and DevTools ask for these in the page's name. */
const CHROMES_OWN_PATHS = ['/favicon.ico', '/.well-known/appspecific/com.chrome.devtools.json'];

/** Reads Chrome's net log once the browser has closed, and finds what nobody asked for. */
export class RequestGuard {
  readonly #asked = new Set<string>();
  #folder!: string;

  /** Returns the argument that makes the browser keep the log. */
  async start(): Promise<string> {
    this.#folder = await mkdtemp(join(tmpdir(), 'json-loupe-net-'));
    return `--log-net-log=${join(this.#folder, 'log.json')}`;
  }

  /** Declares that the test, as the user, asks the extension for this address. */
  allow(url: string): void {
    this.#asked.add(url);
  }

  async check(): Promise<void> {
    const log = await readFile(join(this.#folder, 'log.json'), 'utf8');
    await rm(this.#folder, { recursive: true, force: true });
    const strays = straysAmong(requestsIn(log)).filter(
      ({ url }) => !this.#asked.has(url.replace(/#.*/s, '')),
    );
    if (strays.length === 0) return;
    const lines = strays.map(({ url, initiator }) => `${url} from ${initiator}`);
    throw new Error(`Requests that no test asked for:\n${lines.join('\n')}`);
  }
}

/** The log has its constants on the first line, then an event a line. Its end may be cut off. */
function requestsIn(log: string): LoggedRequest[] {
  const [first, ...lines] = log.split('\n').slice(0, -1);
  const types = JSON.parse(first.replace(/,$/, '}')).constants.logEventTypes;
  const requests: LoggedRequest[] = [];
  const bySource = new Map<number, LoggedRequest>();
  for (const line of lines) {
    if (!line.startsWith('{"params"') || !/"(initiator|headers)"/.test(line)) continue;
    const { type, source, params } = JSON.parse(line.replace(/\]?,?$/, ''));
    const request = bySource.get(source.id);
    if (type === types.URL_REQUEST_START_JOB) {
      const { url, initiator } = params;
      const isNavigation = params.request_type === 'main frame';
      requests.push({ url, initiator, isNavigation, sent: [], received: [] });
      bySource.set(source.id, requests.at(-1)!);
    } else if (request && type === types.HTTP_TRANSACTION_SEND_REQUEST_HEADERS) {
      request.sent = params.headers;
    } else if (request && type === types.HTTP_TRANSACTION_READ_RESPONSE_HEADERS) {
      request.received = params.headers;
    }
  }
  return requests;
}

/**
 * A content script's requests pass for its page's. But a page that is not HTML has no code of its
 * own, so whatever it asks for is the extension's doing.
 */
function straysAmong(requests: LoggedRequest[]): LoggedRequest[] {
  const documents = requests
    .filter(({ isNavigation, received }) => isNavigation && received.length > 0)
    .filter(({ received }) => !header(received, 'content-type').includes('html'))
    .map(({ url }) => url.replace(/#.*/s, ''));

  return requests.filter(({ url, initiator, isNavigation, sent }) => {
    if (initiator === 'not an origin') return false;
    const { hostname, pathname } = new URL(url);
    if (!LOCAL_HOST.test(hostname)) return true;
    if (isNavigation || CHROMES_OWN_PATHS.includes(pathname)) return false;
    if (initiator.startsWith('chrome-extension:')) return true;
    return sent.length > 0 && (initiator === 'null' || documents.includes(header(sent, 'referer')));
  });
}

function header(lines: string[], name: string): string {
  const line = lines.find((each) => each.toLowerCase().startsWith(`${name}: `));
  return line?.slice(name.length + 2) ?? '';
}
