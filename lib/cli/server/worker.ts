import { parentPort } from 'node:worker_threads';
import { answer } from './answer';

parentPort!.on('message', (body: Uint8Array) => {
  const reply = answer(body);
  parentPort!.postMessage(reply, [reply.body.buffer]);
});
