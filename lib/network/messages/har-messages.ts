import type { HarEntry } from '../har-format';
import { streamOf, type Message, type Stream } from './stream';

/** The fields in which Chrome writes messages. HAR itself has none. */
type HarMessages = Pick<
  HarEntry,
  '_webSocketMessages' | '_eventSourceMessages' | '_droppedMessages'
>;

/** The opcodes of RFC 6455. Chrome writes the data of any but text as base64. */
const [TEXT_FRAME, BINARY_FRAME] = [1, 2];
/** The name of an event that has none. */
const UNNAMED_EVENT = 'message';

export function streamIn(entry: HarMessages): Stream | undefined {
  const { _webSocketMessages: frames, _eventSourceMessages: events } = entry;
  const dropped = Math.max(entry._droppedMessages ?? 0, 0);
  if (frames) {
    const messages = frames.filter(({ type }) => type !== 'error').map(messageOfFrame);
    return { ...streamOf('socket', messages), dropped };
  }
  if (!events || events.length + dropped === 0) return undefined;
  return { ...streamOf('events', events.map(messageOfEvent)), dropped };
}

/** Chrome lists a socket's failure as its last frame. */
export function socketErrorIn(entry: HarMessages): string | undefined {
  const failure = entry._webSocketMessages?.findLast(({ type }) => type === 'error');
  return failure && (failure.data ?? '');
}

export function toHarMessages({ kind, messages, dropped }: Stream): HarMessages {
  const written =
    kind === 'socket'
      ? { _webSocketMessages: messages.map(frameOf) }
      : { _eventSourceMessages: messages.map(eventOf) };
  return { ...written, _droppedMessages: dropped || undefined };
}

type HarFrame = NonNullable<HarEntry['_webSocketMessages']>[number];
type HarEvent = NonNullable<HarEntry['_eventSourceMessages']>[number];

function messageOfFrame({ type, time, opcode, data }: HarFrame): Message {
  const direction = type === 'send' ? 'sent' : 'received';
  const binary = (opcode ?? TEXT_FRAME) !== TEXT_FRAME;
  return { time: time ?? 0, direction, data: data ?? '', binary };
}

function frameOf({ time, direction, data, binary }: Message): HarFrame {
  const type = direction === 'sent' ? 'send' : 'receive';
  return { type, time, opcode: binary ? BINARY_FRAME : TEXT_FRAME, data };
}

function messageOfEvent({ time, eventName, eventId, data }: HarEvent): Message {
  const event = eventName && eventName !== UNNAMED_EVENT ? eventName : undefined;
  return {
    time: time ?? 0,
    direction: 'received',
    data: data ?? '',
    event,
    id: eventId || undefined,
  };
}

function eventOf({ time, event = UNNAMED_EVENT, id = '', data }: Message): HarEvent {
  return { time, eventName: event, eventId: id, data };
}
