import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { parseArguments, wholeNumber } from '../arguments';
import { ArgumentError, causeOf, UsageError } from '../errors';
import { formatListener } from '../server/listener';
import { Pool } from '../server/pool';
import { MAX_BODY_BYTES, MAX_RESULT_BYTES } from '../server/reply';
import { print, printable } from '../terminal';
import { formatSize } from '../wording';

const OPTIONS = {
  port: { type: 'string', default: '8765' },
  host: { type: 'string', default: '127.0.0.1' },
  help: { type: 'boolean', short: 'h' },
} as const;

const USAGE = `Usage: json-loupe serve [--port N] [--host ADDRESS]

Formats JSON over HTTP. POST /format takes
  {"jsonString": "...", "options": {"indent": 2, "indentChar": " ", "sortKeys": false, "compact": false}}
with options optional, and answers {"formattedJsonString": "..."}.
A body may be up to ${formatSize(MAX_BODY_BYTES)}, and a result up to ${formatSize(MAX_RESULT_BYTES)}.

  --port N         0 takes a free port (default: ${OPTIONS.port.default})
  --host ADDRESS   default: ${OPTIONS.host.default}, which only this machine can reach`;

export async function run(args: string[]): Promise<void> {
  const { values } = parseArguments({ args, options: OPTIONS }, USAGE);
  if (values.help) return print(USAGE);
  const port = wholeNumber('port', values.port, 65535);
  // Node would take an empty host for every address.
  if (values.host === '') throw new ArgumentError('--host takes an address.');

  // The bundle has the worker beside this file.
  const pool = new Pool(new URL('serve-worker.js', import.meta.url));
  const server = createServer(formatListener((body) => pool.answer(body)));
  await once(server.listen(port, values.host), 'listening').catch((error) => {
    throw new UsageError(
      `Cannot listen on ${printable(values.host)}, port ${port}: ${causeOf(error)}.`,
    );
  });
  const bound = server.address() as AddressInfo;
  const host = bound.family === 'IPv6' ? `[${bound.address}]` : bound.address;
  print(`Listening on http://${host}:${bound.port}`);
  await once(server, 'close');
}
