import { MOST_ALIKE } from '@/lib/document/alike';
import { setAllFolded, type Folds } from '@/lib/document/folds';
import type { Row } from '@/lib/document/row';
import { t } from '@/lib/i18n/messages';
import { countLines } from '@/lib/viewer/string-lines';
import { Jumps } from '../navigation/jumps.svelte';
import type { ViewerSession } from '../session.svelte';
import { OpenedStrings } from '../tree/opened-strings.svelte';
import { imageOf } from '../tree/row-aids';
import { showImage } from '../values/show-image';
import { inTree, type Command } from './command';

async function activeRow({ tree }: ViewerSession): Promise<Row | undefined> {
  return (await tree.activeTrail()).at(-1);
}

function hasLines({ kind, value }: Row): boolean {
  return kind === 'string' && countLines(value) > 1;
}

function alike(folded: boolean): Omit<Command, 'id' | 'label'> {
  return {
    onRow: true,
    suits: ({ part, depth, siblings }) => part !== 'leaf' && (depth > 0 || siblings !== 1),
    available: inTree,
    run: (viewer) => viewer.tree.changeFolds((folds, row) => foldAlike(viewer, folds, row, folded)),
  };
}

/** A scalar stands for the container that it is in. */
async function foldAlike(
  viewer: ViewerSession,
  folds: Folds,
  { part, id, parent, depth }: Row,
  folded: boolean,
): Promise<Folds> {
  const [row, level] = part === 'leaf' ? [parent, depth - 1] : [id, depth];
  if (row < 0) return folds;
  const { rows, isAll } = await viewer.tree.document.request('alike', { row });
  const values = { count: rows.length, limit: MOST_ALIKE };
  if (isAll) viewer.say(t(folded ? 'rows.foldedAlike' : 'rows.unfoldedAlike', values));
  else viewer.say(t(folded ? 'rows.foldedSome' : 'rows.unfoldedSome', values));
  return setAllFolded(folds, rows, level, folded);
}

export const rowCommands: Command[] = [
  { id: 'fold-alike', label: t('rows.foldAlike'), keys: ['F'], ...alike(true) },
  { id: 'unfold-alike', label: t('rows.unfoldAlike'), keys: ['Shift+F'], ...alike(false) },
  {
    id: 'string-lines',
    label: t('rows.toggleLines'),
    onRow: true,
    available: inTree,
    suits: hasLines,
    async run(viewer) {
      const row = await activeRow(viewer);
      if (row && hasLines(row)) viewer.tree.fold();
      else viewer.say(t('rows.noLines'));
    },
  },
  {
    id: 'all-string-lines',
    label: t('rows.allLines'),
    keys: ['M'],
    menu: 'view',
    views: ['tree'],
    available: inTree,
    checked: (viewer) => viewer.part(OpenedStrings).all,
    run: (viewer) => viewer.part(OpenedStrings).toggleAll(),
  },
  {
    id: 'show-image',
    label: t('rows.showImage'),
    keys: ['I'],
    onRow: true,
    available: inTree,
    suits: (row, viewer) => imageOf(viewer, row) !== undefined,
    async run(viewer) {
      const row = await activeRow(viewer);
      const address = row && imageOf(viewer, row);
      if (address) await showImage(viewer, address);
      else viewer.say(t('rows.noImage'));
    },
  },
  {
    id: 'back-to-reference',
    label: t('rows.backFromReference'),
    keys: ['Backspace'],
    views: ['tree'],
    available: (viewer) => viewer.part(Jumps).canReturn,
    run: (viewer) => viewer.part(Jumps).back(),
  },
];
