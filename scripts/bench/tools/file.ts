import { open } from 'node:fs/promises';
import { FIRST_KEY, linesOf, recordsOf } from '../records';

/** Repeats the records of `document` up to `size`, in its one array or as JSON Lines. */
export async function writeRecords(
  path: string,
  document: Buffer,
  size: number,
  isLines: boolean,
): Promise<void> {
  const records = recordsOf(document.toString(), path);
  const stretch = Buffer.from(isLines ? linesOf(records) : `,${records.join()}`);
  const file = await open(path, 'w');
  try {
    await file.writeFile(isLines ? stretch : `{"${FIRST_KEY}":[${records.join()}`);
    for (let count = Math.round(size / stretch.length); count > 1; count--) {
      await file.writeFile(stretch);
    }
    if (!isLines) await file.writeFile(']}');
    await file.sync();
  } finally {
    await file.close();
  }
}
