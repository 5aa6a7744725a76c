import { WebSocketServer, type WebSocket } from 'ws';
import type { UpgradeListener } from '../loopback';
import { observation } from './records';

const REPORT_MS = 500;
const MAX_COMMAND_BYTES = 10_000;
const sockets = new WebSocketServer({ noServer: true, maxPayload: MAX_COMMAND_BYTES });

/** The sample API's WebSocket. It reports an observation twice a second until it is told to park. */
export const sampleSocket: UpgradeListener = (request, connection, head) => {
  if (request.url === '/telescope') sockets.handleUpgrade(request, connection, head, track);
  else connection.on('error', () => {}).end('HTTP/1.1 404 Not Found\r\n\r\n');
};

function track(socket: WebSocket): void {
  let count = 0;
  const timer = setInterval(() => socket.send(observation(count++)), REPORT_MS);
  socket.on('close', () => clearInterval(timer));
  // After a frame that breaks the protocol, the library closes the socket itself.
  socket.on('error', () => {});
  socket.on('message', (command) => {
    const parks = String(command).includes('"park"');
    socket.send(`{"state":"${parks ? 'parked' : 'tracking'}"}`);
    if (parks) socket.close();
  });
}
