export type Framing = 'lines' | 'sequence' | 'events';

const RECORD_SEPARATOR = '\x1e';

/** How a body that is still arriving is divided, by its type or the records that it began with. */
export function framingOf(contentType: string, records: number): Framing | undefined {
  if (/^text\/event-stream/i.test(contentType)) return 'events';
  if (/json-seq/i.test(contentType)) return 'sequence';
  return records > 1 || /ndjson|jsonl/i.test(contentType) ? 'lines' : undefined;
}

/** Turns a stream's text into JSON Lines, a record as soon as it is whole. Line ends must be LF. */
export class LiveRecords {
  readonly #framing: Framing;
  #partialLine = '';
  #pending: string[] = [];

  constructor(framing: Framing) {
    this.#framing = framing;
  }

  read(text: string): string {
    const lines = text.split('\n');
    lines[0] = this.#partialLine + lines[0];
    this.#partialLine = lines.pop()!;
    const records = lines.flatMap((line) => this.#recordsEndedBy(line));
    return records
      .filter((record) => record.trim())
      .map(asJsonLine)
      .join('');
  }

  #recordsEndedBy(line: string): string[] {
    if (this.#framing === 'lines') return [line];
    if (this.#framing === 'events') {
      if (line.startsWith('data:')) this.#pending.push(line.replace(/^data: ?/, ''));
      return line === '' ? [this.#takePending()] : [];
    }
    const [continued = '', ...started] = line.split(RECORD_SEPARATOR);
    this.#pending.push(continued);
    const ended = started.map((start) => {
      const record = this.#takePending().trimEnd();
      this.#pending.push(start);
      return record;
    });
    // Waiting for the next separator would keep the newest record back. An indented line ends none.
    const mayBeWhole = started.length > 0 || /^\S/.test(line);
    return mayBeWhole && isJson(this.#pending.join('\n')) ? [...ended, this.#takePending()] : ended;
  }

  #takePending(): string {
    return this.#pending.splice(0).join('\n');
  }
}

function asJsonLine(record: string): string {
  return `${isJson(record) ? record.replaceAll('\n', ' ') : JSON.stringify(record)}\n`;
}

/** Only the verdict is used, so every digit and duplicate key stays as it was sent. */
function isJson(text: string): boolean {
  try {
    JSON.parse(text);
    return true;
  } catch {
    return false;
  }
}
