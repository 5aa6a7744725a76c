// Reads DevTools' log and passes on only what is new. See log-reader.ts for why this is a worker.
import { LogSieve, type Known, type LogEntry } from './log-sieve';

const sieve = new LogSieve();
let devtools: MessagePort;

addEventListener('message', ({ data: known, ports }: MessageEvent<Known>) => {
  devtools = ports[0] ?? devtools;
  devtools.onmessage = ({ data }: MessageEvent<{ result?: { entries?: LogEntry[] } }>): void => {
    const entries = data.result?.entries;
    postMessage(entries && sieve.sift(entries, known));
  };
  devtools.postMessage({ command: 'getHAR', requestId: 1 });
});
