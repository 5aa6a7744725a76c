import type { IncomingMessage, OutgoingHttpHeaders, ServerResponse } from 'node:http';
import { WebSocketServer, type WebSocket } from 'ws';
import { serveOnLoopback, type LoopbackServer } from '@/lib/cli/loopback';

export type Body = string | Uint8Array;
export type Handler = (request: IncomingMessage, response: ServerResponse) => void;

export interface RouteOptions {
  /** Defaults to a path that no other route has. */
  path?: string;
  /** The Content-Type: `application/json` by default, none when null. */
  type?: string | null;
  status?: number;
  headers?: OutgoingHttpHeaders;
}

export interface Route {
  url: string;
  path: string;
  /** Every request received so far: assert on its length, methods or headers. */
  requests: IncomingMessage[];
}

/** A response that the test sends by hand. Each call waits for the request to arrive. */
export interface StreamRoute extends Route {
  write(piece: Body): Promise<void>;
  end(piece?: Body): Promise<void>;
  /** Drops the connection in the middle of the body. */
  cut(): Promise<void>;
}

/** A WebSocket that one client connects to. */
export interface SocketRoute {
  url: string;
  /** The server's end, once the client has connected. */
  connected: Promise<WebSocket>;
  /** Every message received so far, as text. */
  received: string[];
}

function writeHead(response: ServerResponse, options: RouteOptions): ServerResponse {
  const { type = 'application/json', status = 200, headers } = options;
  response.statusCode = status;
  if (type !== null) response.setHeader('content-type', type);
  for (const [name, value] of Object.entries(headers ?? {})) {
    if (value !== undefined) response.setHeader(name, value);
  }
  return response;
}

export class TestServer {
  readonly #routes = new Map<string, Handler>();
  readonly #sockets = new Map<string, (socket: WebSocket) => void>();
  #server!: LoopbackServer;

  async start(): Promise<this> {
    const sockets = new WebSocketServer({ noServer: true });
    this.#server = await serveOnLoopback(
      (request, response) => {
        const handler = this.#routes.get(new URL(request.url ?? '/', this.origin).pathname);
        if (handler) handler(request, response);
        else response.writeHead(404).end();
      },
      (request, socket, head) => {
        const accept = this.#sockets.get(new URL(request.url ?? '/', this.origin).pathname);
        if (accept) sockets.handleUpgrade(request, socket, head, accept);
        else socket.end('HTTP/1.1 404 Not Found\r\n\r\n');
      },
    );
    return this;
  }

  /** `http://127.0.0.1:PORT`. Replace the host with `localhost` to get a second site. */
  get origin(): string {
    return this.#server.origin;
  }

  handle(handler: Handler, path = `/route-${this.#routes.size}`): Route {
    const requests: IncomingMessage[] = [];
    this.#routes.set(path, (request, response) => {
      requests.push(request);
      handler(request, response);
    });
    return { url: this.origin + path, path, requests };
  }

  serve(body: Body, options: RouteOptions = {}): Route {
    return this.handle((_, response) => writeHead(response, options).end(body), options.path);
  }

  /** Start the navigation without awaiting its load event, which only fires after `end`. */
  stream(options: RouteOptions = {}): StreamRoute {
    let accept: (response: ServerResponse) => void;
    const opened = new Promise<ServerResponse>((resolve) => (accept = resolve));
    const route = this.handle((_, response) => {
      writeHead(response, options).flushHeaders();
      accept(response);
    }, options.path);
    return {
      ...route,
      async write(piece) {
        const response = await opened;
        await new Promise((resolve) => response.write(piece, resolve));
      },
      async end(piece) {
        (await opened).end(piece);
      },
      async cut() {
        (await opened).destroy();
      },
    };
  }

  socket(path: string): SocketRoute {
    const received: string[] = [];
    const connected = new Promise<WebSocket>((resolve) => {
      this.#sockets.set(path, (socket) => {
        resolve(socket.on('message', (data) => received.push(String(data))));
      });
    });
    return { url: this.origin.replace('http', 'ws') + path, connected, received };
  }

  close(): Promise<void> {
    return this.#server.close();
  }
}
