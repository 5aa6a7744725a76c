import { DocumentHost } from './document-host';
import { holdLifeline } from './lifeline';
import type { FromEngine, ToEngine } from './protocol';

// The first message is the compiled indexer; the rest are the protocol's.
let host: DocumentHost | undefined;

function send(message: FromEngine): void {
  self.postMessage(message);
}

holdLifeline();

self.onmessage = ({ data }: MessageEvent<WebAssembly.Module | ToEngine>): void => {
  if (data instanceof WebAssembly.Module) host = new DocumentHost(data, send);
  else host?.receive(data as ToEngine).catch(reportFault);
};

function reportFault(error: unknown): void {
  send({ type: 'fault', cause: error instanceof Error ? error.message : String(error) });
}

self.onunhandledrejection = (event): void => reportFault(event.reason);
