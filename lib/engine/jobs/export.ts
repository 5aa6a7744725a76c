import { exportAs, type ExportResult } from '../../tools/export/export';
import type { ExportFormatId } from '../../tools/export/formats';
import type { ExportOptions } from '../../tools/export/writer';
import type { IndexedBody } from './indexed-body';
import { openCursor } from './open-cursor';

export async function run(
  { input, ...options }: { input: IndexedBody; format: ExportFormatId } & ExportOptions,
  report: (progress: number) => void,
): Promise<ExportResult> {
  return exportAs(await openCursor(input), options, report);
}
