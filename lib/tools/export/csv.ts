import { isOpener } from '../../document/bytes';
import type { Cursor, Node } from '../../document/cursor/cursor';
import { CellMaker } from './csv-cell';
import { csvRow, type Cell } from './csv-row';
import { childrenOf } from './members';
import { MAX_INDENTED_DEPTH, Refusal, type Context, type Writer } from './writer';

/** The width of a sheet in Excel and LibreOffice. */
const MAX_COLUMNS = 16_384;
/** Records that share few keys would make gigabytes of separators. A large input may have more. */
const MAX_CELLS = 500_000_000;
/** The column of records that are not objects. */
const BARE_COLUMN = 'value';

/** One dotted name. It is a column once some record has a cell there. */
interface Branch {
  name: string;
  column: number | undefined;
  children: Map<string, Branch>;
}

/** Reads the records twice: for the columns, and then for the rows. */
export function table(delimiter: string): Writer {
  return function* (cursor, context) {
    const sheet = new Sheet(cursor, context);
    const maker = new CellMaker(cursor, context);
    sheet.findColumns();
    const { names } = sheet;
    if (context.byteOrderMark) yield '\ufeff';
    if (names.length === 0) return;
    yield csvRow(
      names.map((name) => maker.ofText(name)),
      delimiter,
    );
    for (const record of sheet.records()) {
      const cells = new Array<Cell>(names.length).fill('');
      sheet.visitCells(record, context, (column, node) => (cells[column] = maker.ofNode(node)));
      yield csvRow(cells, delimiter);
    }
  };
}

class Sheet {
  /** The columns, as first seen. */
  readonly names: string[] = [];
  readonly #cursor: Cursor;
  readonly #context: Context;
  readonly #root: Branch = { name: '', column: undefined, children: new Map() };

  constructor(cursor: Cursor, context: Context) {
    this.#cursor = cursor;
    this.#context = context;
  }

  /** The items of an array; any other value is one record. */
  *records(): Generator<Node> {
    const cursor = this.#cursor;
    const { root } = cursor;
    if (cursor.kindOf(root) !== 'array') return yield root;
    for (let node = cursor.firstChild(root); node !== undefined; node = cursor.nextSibling(node)) {
      this.#context.reach(node);
      yield node;
    }
  }

  findColumns(): void {
    const cursor = this.#cursor;
    const { root } = cursor;
    const rows = cursor.kindOf(root) === 'array' ? cursor.lengthOf(root) : 1;
    const limit = Math.max(MAX_CELLS, cursor.endOf(root) - root);
    // Duplicate keys are noted when their rows are written.
    const ignore = (): void => {};
    for (const record of this.records()) {
      this.visitCells(record, { note: ignore }, ignore);
      if (this.names.length * rows > limit) throw new Refusal('cells', limit);
    }
  }

  visitCells(
    record: Node,
    context: Pick<Context, 'note'>,
    visit: (column: number, node: Node) => void,
  ): void {
    const cursor = this.#cursor;
    const flattens = this.#context.nested === 'flatten';
    const visitChildren = (parent: Branch, container: Node, depth: number): void => {
      if (depth > MAX_INDENTED_DEPTH) throw new Refusal('depth', MAX_INDENTED_DEPTH);
      for (const [step, node] of childrenOf(cursor, container, context).entries()) {
        const branch = this.#branchOf(parent, `${step}`);
        const opens = flattens && cursor.firstChild(node) !== undefined;
        if (opens) visitChildren(branch, node, depth + 1);
        else visit(this.#columnOf(branch), node);
      }
    };
    if (isOpener(cursor.firstByte(record))) visitChildren(this.#root, record, 1);
    else visit(this.#columnOf(this.#branchOf(this.#root, BARE_COLUMN)), record);
  }

  #branchOf({ name, children }: Branch, key: string): Branch {
    let branch = children.get(key);
    if (branch) return branch;
    const flattens = this.#context.nested === 'flatten';
    branch = { name: flattens ? dotted(name, key) : key, column: undefined, children: new Map() };
    children.set(key, branch);
    return branch;
  }

  #columnOf(branch: Branch): number {
    if (branch.column !== undefined) return branch.column;
    if (this.names.length === MAX_COLUMNS) throw new Refusal('columns', MAX_COLUMNS);
    return (branch.column = this.names.push(branch.name) - 1);
  }
}

/** A key that could be read as a path goes in brackets, so that no two values share a column. */
function dotted(parent: string, key: string): string {
  if (/^$|\.|\["/.test(key)) return `${parent}[${JSON.stringify(key)}]`;
  return parent ? `${parent}.${key}` : key;
}
