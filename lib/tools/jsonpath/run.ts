import { Indexer } from '../../document/indexer';
import { slicesOf, type ByteSource } from '../../document/source';
import { SparseIndex } from '../../document/sparse-index';
import { Tree } from '../../document/tree';
import { gatherMatches, type Matches } from './matches';
import { Nodes, TooBig, type Node } from './nodes';
import { pagedSource } from './paged-source';
import { parseQuery } from './parse';
import { select } from './select';
import { QueryFault, type FaultCode } from './syntax';

export type JsonPathAnswer =
  Matches | { error: { code: FaultCode; position?: number } } | { tooBig: true };

export interface QueriedDocument {
  /** Valid JSON or JSON Lines. */
  body: Blob;
  /** The same bytes, to be read synchronously. */
  source: ByteSource;
  /** Its index, or the indexer's module to make one with. */
  index: SparseIndex | WebAssembly.Module;
}

const PROGRESS_STEP = 0.01;
/** Of the progress, when the document has to be indexed first. */
const INDEXING_SHARE = 0.2;

/** `report` gets 0 to 1. */
export function runJsonPath(
  { body, source, index }: QueriedDocument,
  text: string,
  report: (progress: number) => void = () => {},
): JsonPathAnswer {
  let reported = 0;
  function advance(progress: number): void {
    if (progress >= reported + PROGRESS_STEP) report((reported = progress));
  }

  try {
    const query = parseQuery(text);
    const paged = pagedSource(source);
    const tree = new Tree(
      paged,
      index instanceof SparseIndex ? index : indexOf(source, index, advance),
    );
    const nodes = new Nodes(tree);
    const before = reported;
    const onVisit = (node: Node): void => advance(before + ((1 - before) * node) / tree.index.rows);
    return gatherMatches(select(nodes, query, onVisit), nodes, body, paged);
  } catch (error) {
    if (error instanceof TooBig) return { tooBig: true };
    if (!(error instanceof QueryFault)) throw error;
    return { error: { code: error.code, position: error.position } };
  }
}

function indexOf(
  source: ByteSource,
  wasm: WebAssembly.Module,
  advance: (progress: number) => void,
): SparseIndex {
  const indexer = new Indexer(wasm, { lines: true, byteOrderMark: true });
  let indexed = 0;
  for (const bytes of slicesOf(source, 0, source.size)) {
    indexer.write(bytes);
    indexed += bytes.length;
    advance((INDEXING_SHARE * indexed) / source.size);
  }
  indexer.finish();
  if (indexer.problem) throw new SyntaxError(`Not JSON at byte ${indexer.problem.offset}`);
  return indexer.index;
}
