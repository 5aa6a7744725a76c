import { once } from 'node:events';
import { createServer, type IncomingMessage, type RequestListener } from 'node:http';
import type { AddressInfo } from 'node:net';
import type { Duplex } from 'node:stream';

export interface LoopbackServer {
  origin: string;
  close(): Promise<void>;
}

/** Takes over a connection that asks for another protocol, such as WebSocket. */
export type UpgradeListener = (request: IncomingMessage, socket: Duplex, head: Buffer) => void;

/** Serves on a free port that only this machine can reach. */
export async function serveOnLoopback(
  listener: RequestListener,
  onUpgrade?: UpgradeListener,
): Promise<LoopbackServer> {
  const server = createServer(listener).listen(0, '127.0.0.1');
  // The server does not close a connection that it has handed over, but waits for it.
  const upgraded = new Set<Duplex>();
  if (onUpgrade) {
    server.on('upgrade', (request, socket, head) => {
      upgraded.add(socket.once('close', () => upgraded.delete(socket)));
      onUpgrade(request, socket, head);
    });
  }
  await once(server, 'listening');
  return {
    origin: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    async close() {
      const closed = once(server, 'close');
      server.close();
      server.closeAllConnections();
      for (const socket of upgraded) socket.destroy();
      await closed;
    },
  };
}
