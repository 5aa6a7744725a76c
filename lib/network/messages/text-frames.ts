import { asJson, asString, type Members } from './members';

/** The packet types of Engine.IO 4 and Socket.IO 5, by their digits. */
const ENGINE_PACKETS = ['open', 'close', 'ping', 'pong', 'message', 'upgrade', 'noop'];
const SOCKET_PACKETS = [
  'connect',
  'disconnect',
  'event',
  'ack',
  'connect_error',
  'binary_event',
  'binary_ack',
];
/** After Engine.IO's 4: the type, a count of attachments, a namespace and an id to acknowledge. */
const SOCKET_PACKET = /^4([0-6])(?:([1-9]\d*)-)?(?:(\/[^,]*)(?:,|$))?(0|[1-9]\d*)?/;
const EVENT_NAME = /^\[\s*("(?:[^"\\]|\\.)*")/;
const SIGNALR_END = '\x1e';

/** A record's members for each message in a text frame, by the first framing that fits all of it. */
export function readTextFrame(text: string, isSocketIo: boolean): Members[] {
  const packet = isSocketIo ? (socketPacket(text) ?? enginePacket(text)) : undefined;
  if (packet) return [packet];
  const json = asJson(text);
  if (json !== undefined) return [{ data: json }];
  // At any address, a packet with a list of arguments is too particular to be anything else.
  const event = socketPacket(text);
  if (event?.data?.startsWith('[')) return [event];
  return signalrMessages(text) ?? [{ data: asString(text) }];
}

function socketPacket(text: string): Members | undefined {
  const found = SOCKET_PACKET.exec(text);
  if (!found) return undefined;
  const [head, type, attachments, namespace, ack] = found;
  const data = asJson(text.slice(head.length));
  if (data === undefined && head.length < text.length) return undefined;
  const packet = SOCKET_PACKETS[Number(type)]!;
  return {
    format: '"socket.io"',
    packet: asString(packet),
    namespace: asString(namespace),
    ack,
    attachments,
    event: packet.endsWith('event') ? EVENT_NAME.exec(data ?? '')?.[1] : undefined,
    data,
  };
}

function enginePacket(text: string): Members | undefined {
  if (!/^[0-6]/.test(text)) return undefined;
  const rest = text.slice(1);
  return {
    format: '"engine.io"',
    packet: asString(ENGINE_PACKETS[Number(text[0])]),
    data: rest === '' ? undefined : (asJson(rest) ?? asString(rest)),
  };
}

/** SignalR's JSON protocol ends each message with a record separator, and may send several at once. */
function signalrMessages(text: string): Members[] | undefined {
  if (!text.endsWith(SIGNALR_END)) return undefined;
  const messages = text.slice(0, -1).split(SIGNALR_END).map(asJson);
  if (!messages.every((json) => json?.startsWith('{'))) return undefined;
  return messages.map((data) => ({ format: '"signalr"', data }));
}
