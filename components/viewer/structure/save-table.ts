import type { FileFormat } from '@/lib/engine/jobs/structure-file';
import { formatSize, t } from '@/lib/i18n/messages';
import { saveFile } from '@/lib/browser/save';
import { COLUMNS, MAX_DOCX_ROWS, type Wording } from '@/lib/tools/structure/cells';
import type { Overview } from '@/lib/tools/structure/survey';
import { jsonName } from '../reading/file-names';
import type { JobRun } from '@/components/ui/job-run.svelte';
import type { ViewerSession } from '../session.svelte';
import type { StructureState } from './structure-state.svelte';
import { figuresOf, oddityOf, summaryOf } from './wording';

/** Saves the rows that the filter keeps, in the order shown. */
export async function saveTable(
  viewer: ViewerSession,
  structure: StructureState,
  format: FileFormat,
  run: JobRun,
): Promise<void> {
  const count = structure.list.page.total;
  if (format === 'docx' && count > MAX_DOCX_ROWS) {
    return viewer.say(t('structure.tooManyForDocx', { count, limit: MAX_DOCX_ROWS }), 'error');
  }
  const name = jsonName(viewer);
  const { shelved, arrangement } = structure;
  if (!shelved) return;
  const wording = wordingOf(structure, shelved.overview, name);
  const file = await run.start('structureFile', {
    shelved,
    arrangement,
    format,
    wording,
  });
  if (!file) return;
  await saveFile(file, `${name.replace(/\.\w+$/, '')}-structure.${format}`);
  viewer.say(t('viewer.saving', { size: formatSize(file.size) }));
}

function wordingOf(
  { maxPaths, arrangement }: StructureState,
  overview: Overview,
  name: string,
): Wording {
  const figures = figuresOf(overview.statistics).map(({ label, text, exact }) =>
    t('statistics.figure', { label, figure: exact ?? text }),
  );
  const paragraphs = [
    summaryOf(overview),
    ...overview.oddities.map((oddity) =>
      [oddityOf(oddity), ...oddity.examples.map(({ path }) => path)].join('  '),
    ),
    figures.join(' · '),
    overview.capped ? t('structure.capped', { count: maxPaths }) : '',
    arrangement.filter && t('structure.filtered', { filter: arrangement.filter }),
  ];
  return {
    title: t('structure.title', { name }),
    paragraphs: paragraphs.filter(Boolean),
    headings: COLUMNS.map((column) => t(`structure.column.${column}`)),
    yes: t('structure.yes'),
    no: t('structure.no'),
  };
}
