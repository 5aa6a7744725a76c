import { ancestorsOf } from '../document/children';
import { fingerprintOf } from '../document/fingerprint';
import { findLandmarks, landmarkOf } from '../document/landmarks';
import { Outline } from '../document/outline';
import { resolvePath } from '../document/resolve-path';
import { FilteredOutline } from '../document/search/filter';
import { sketchOf } from '../document/sketch';
import { TextLines } from '../document/text-lines';
import type { Tree } from '../document/tree';
import { COLLECTED_FROM_BYTES, collectGarbageSoon } from '../browser/garbage';
import { DuplicateMarks } from './duplicate-marks';
import { formatToBlob } from './format';
import { inTurns } from './pacing';
import type { Answer, Params, RequestName } from './protocol';

export type Answers = {
  [Name in RequestName]: (params: Params<Name>) => Answer<Name> | Promise<Answer<Name>>;
};

export interface AnsweredDocument {
  tree: Tree;
  /** Whether the body has ended without a problem. */
  isValid(): boolean;
  /** Says that earlier answers are out of date. */
  changed(): void;
}

/** How each request of the protocol is answered. */
export function answersFor({ tree, isValid, changed }: AnsweredDocument): Answers {
  const outline = new FilteredOutline(tree, new Outline(tree));
  const duplicates = new DuplicateMarks(tree, changed);
  const lines = new TextLines(tree.source);
  let counting: Promise<void> | undefined;

  function keepCountingLines(): void {
    if (counting || lines.counted === tree.source.size) return;
    counting = inTurns(lines.countTo(Infinity), changed).then(() => {
      counting = undefined;
      changed();
    });
  }

  return {
    rows({ from, count, ...projection }) {
      const { total, items } = outline.rows(projection, from, count);
      return { total, items: duplicates.mark(items) };
    },
    locate: ({ row, ...projection }) => outline.locate(projection, row),
    async sketch(projection) {
      const bands = await inTurns(sketchOf(outline, projection));
      if (tree.source.size < COLLECTED_FROM_BYTES) return bands;
      // It has filled the cache with blocks from all over the document.
      tree.forgetBlocks();
      collectGarbageSoon();
      return bands;
    },
    trail({ row }) {
      const ids: number[] = [];
      for (let id = tree.firstRowOf(row); id >= 0; id = tree.parentOf(id)) ids.push(id);
      return ids.reverse().map((id) => tree.row(id));
    },
    ancestors: ({ row, limit }) => ancestorsOf(tree, row, limit).map((id) => tree.row(id)),
    resolve: ({ path }) => inTurns(resolvePath(tree, path)),
    landmarks: ({ rows }) => rows.map((row) => landmarkOf(tree, row)),
    findLandmarks: ({ landmarks }) => inTurns(findLandmarks(tree, landmarks)),
    lineStart: ({ line }) => inTurns(lines.startOf(line)),
    fingerprint: () => inTurns(fingerprintOf(tree.source)),
    index: () => tree.index.pack(),
    rowAt: ({ offset }) => tree.rowAt(offset),
    textRows({ from, count, mark }) {
      keepCountingLines();
      return { total: lines.total, items: lines.rows(from, count, mark) };
    },
    async locateText({ offset }) {
      await inTurns(lines.countTo(offset));
      return { index: lines.indexOf(offset), total: lines.total };
    },
    format: (params) => inTurns(formatToBlob(tree, isValid(), params)),
  };
}
