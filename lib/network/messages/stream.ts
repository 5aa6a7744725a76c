/** One WebSocket message, or one server-sent event. */
export interface Message {
  /** Seconds since 1970, as in HAR. */
  time: number;
  direction: Direction;
  /** Text, or base64 if the message is `binary`. */
  data: string;
  binary?: boolean;
  /** An event's name and the stream's latest id, where it has them. */
  event?: string;
  id?: string;
}

export type Direction = 'sent' | 'received';

/** Immutable. Messages are numbered from 0, and those that were dropped keep their numbers. */
export interface Stream {
  kind: 'socket' | 'events';
  messages: readonly Message[];
  /** How many came before `messages`, and were let go to stay within the budget. */
  dropped: number;
  /** Bytes of data in `messages`. */
  bytes: number;
}

/** What a message costs in memory besides its data, so that empty ones count too. */
const BYTES_PER_MESSAGE = 100;
const encoder = new TextEncoder();

export function streamOf(kind: Stream['kind'], messages: readonly Message[]): Stream {
  return { kind, messages, dropped: 0, bytes: bytesIn(messages) };
}

export function extended(stream: Stream, more: readonly Message[]): Stream {
  if (more.length === 0) return stream;
  return { ...stream, messages: stream.messages.concat(more), bytes: stream.bytes + bytesIn(more) };
}

/** Dropping half at a time is rare enough for a viewer to start afresh each time. */
export function withoutOlderHalf(stream: Stream): Stream {
  const count = Math.ceil(stream.messages.length / 2);
  const messages = stream.messages.slice(count);
  return { ...stream, messages, dropped: stream.dropped + count, bytes: bytesIn(messages) };
}

/** What the stream counts for in the memory budget. */
export function weightOf(stream: Stream | undefined): number {
  return stream ? stream.bytes + stream.messages.length * BYTES_PER_MESSAGE : 0;
}

function bytesIn(messages: readonly Message[]): number {
  return messages.reduce((sum, message) => sum + sizeOf(message), 0);
}

function sizeOf({ data, binary }: Message): number {
  if (binary) return Math.floor((data.replace(/==?$/, '').length * 3) / 4);
  return /[^\0-\x7f]/.test(data) ? encoder.encode(data).length : data.length;
}
