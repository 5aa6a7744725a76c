import { findAlike } from '../document/alike';
import { fingerprintOf } from '../document/fingerprint';
import { Outline } from '../document/outline';
import { addDetails } from '../document/row-details';
import { FilteredOutline } from '../document/search/filter';
import { hasRecords, linksOf } from '../document/overview';
import { sketchOf } from '../document/sketch';
import { TextLines } from '../document/text-lines';
import type { Tree } from '../document/tree';
import { COLLECTED_FROM_BYTES, collectGarbageSoon } from '../browser/garbage';
import { formatToBlob } from './format';
import { inTurns } from './pacing';
import type { Answers } from './protocol';
import { rowAnswers } from './row-answers';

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
  const lines = new TextLines(tree.source);
  const plain = rowAnswers(tree, outline, changed);
  let counting: Promise<void> | undefined;

  function keepCountingLines(): void {
    if (counting || lines.counted === tree.source.size) return;
    counting = inTurns(lines.countTo(Infinity), changed).then(() => {
      counting = undefined;
      changed();
    });
  }

  return {
    ...plain,
    async rows(params) {
      const { total, items } = await plain.rows(params);
      return { total, items: addDetails(tree, items) };
    },
    alike: ({ row }) => inTurns(findAlike(tree, row)),
    async sketch(projection) {
      const bands = await inTurns(sketchOf(outline, projection));
      if (tree.source.size < COLLECTED_FROM_BYTES) return bands;
      // It has filled the cache with blocks from all over the document.
      tree.forgetBlocks();
      collectGarbageSoon();
      return bands;
    },
    lineStart: ({ line }) => inTurns(lines.startOf(line)),
    fingerprint: () => inTurns(fingerprintOf(tree.source)),
    hasRecords: () => inTurns(hasRecords(tree)),
    links: () => linksOf(tree),
    index: () => tree.index.pack(),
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
