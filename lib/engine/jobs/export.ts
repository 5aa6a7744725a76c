import { EXPORT_FORMATS, type ExportFormat, type ExportFormatId } from '../../tools/export/formats';
import { gather } from '../../tools/export/gather';
import { Refusal, type Context, type ExportOptions, type Note } from '../../tools/export/writer';
import { readValue } from './read-value';

export interface Exported {
  file: Blob;
  /** The start of the file; of a binary one, in hexadecimal. */
  preview: string;
  notes: [name: Note, count: number][];
  duplicates: number;
}

const PREVIEW_BYTES = { text: 3000, binary: 256 };
const PROGRESS_STEP = 0.02;

export async function run(
  { body, format, ...options }: { body: Blob; format: ExportFormatId } & ExportOptions,
  report: (progress: number) => void,
): Promise<Exported | { refusal: Refusal['code']; limit: number }> {
  const { load, isBinary }: ExportFormat = EXPORT_FORMATS[format];
  const [write, { value, duplicates }] = await Promise.all([load(), readValue(body, report)]);
  const notes = new Map<Note, number>();
  let reported = 0;
  const context: Context = {
    ...options,
    note: (name) => void notes.set(name, (notes.get(name) ?? 0) + 1),
    progress(fraction) {
      if (fraction - reported < PROGRESS_STEP) return;
      reported = fraction;
      report((1 + fraction) / 2);
    },
  };
  try {
    const file = gather(write(value, context));
    return { file, preview: await previewOf(file, isBinary), notes: [...notes], duplicates };
  } catch (error) {
    if (error instanceof Refusal) return { refusal: error.code, limit: error.limit };
    throw error;
  }
}

async function previewOf(file: Blob, isBinary = false): Promise<string> {
  const bytes = await file.slice(0, PREVIEW_BYTES[isBinary ? 'binary' : 'text']).bytes();
  const text = isBinary
    ? Array.from(bytes, (byte) => byte.toString(16).padStart(2, '0')).join(' ')
    : new TextDecoder().decode(bytes, { stream: true });
  return bytes.length < file.size ? `${text}…` : text;
}
