import type { Cursor } from '../../document/cursor/cursor';
import { EXPORT_FORMATS, type ExportFormat, type ExportFormatId } from './formats';
import { gather } from './gather';
import { Notes, Refusal, type Context, type ExportOptions, type Note } from './writer';

export interface Exported {
  file: Blob;
  /** The start of the file; of a binary one, in hexadecimal. */
  preview: string;
  notes: [name: Note, count: number][];
}

export type ExportResult = Exported | { refusal: Refusal['code']; limit: number };

const PREVIEW_BYTES = { text: 3000, binary: 256 };
const PROGRESS_STEP = 0.01;

/** Writes the cursor's root in another format. Only a piece of the file is in memory at a time. */
export async function exportAs(
  cursor: Cursor,
  { format, ...options }: { format: ExportFormatId } & ExportOptions,
  report: (progress: number) => void,
): Promise<ExportResult> {
  const { load, isBinary, isTable }: ExportFormat = EXPORT_FORMATS[format];
  const write = await load();
  const notes = new Notes();
  const reach = progressOf(cursor, isTable ? 2 : 1, report);
  try {
    const file = gather(write(cursor, { ...options, note: notes.note, reach }));
    return { file, preview: await previewOf(file, isBinary), notes: notes.counts };
  } catch (error) {
    if (error instanceof Refusal) return { refusal: error.code, limit: error.limit };
    throw error;
  }
}

/** A table's writer goes through its records in order, twice, so a step back is its second pass. */
function progressOf(
  cursor: Cursor,
  passes: number,
  report: (progress: number) => void,
): Context['reach'] {
  const start = Math.max(cursor.root, 0);
  const size = cursor.endOf(cursor.root) - start;
  let pass = 0;
  let latest = start;
  let reported = 0;
  return (node) => {
    if (node < latest) pass = passes - 1;
    latest = node;
    const progress = (pass + (node - start) / size) / passes;
    if (progress - reported >= PROGRESS_STEP) report((reported = progress));
  };
}

async function previewOf(file: Blob, isBinary = false): Promise<string> {
  const bytes = await file.slice(0, PREVIEW_BYTES[isBinary ? 'binary' : 'text']).bytes();
  const text = isBinary
    ? Array.from(bytes, (byte) => byte.toString(16).padStart(2, '0')).join(' ')
    : new TextDecoder().decode(bytes, { stream: true });
  return bytes.length < file.size ? `${text}…` : text;
}
