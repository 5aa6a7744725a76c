import { isOpener, OPEN_BRACE, OPEN_BRACKET } from '../../document/bytes';
import { RECORDS, type Cursor, type Node } from '../../document/cursor/cursor';
import { valuesOf } from './duplicates';
import { keepsInputsApart, leadingPath, type LeadingStep } from './streaming';

/** How a document is handed to jq: as records, any run of which makes an input for the program. */
export interface Inputs {
  program: string;
  records: Iterable<Node>;
  inputOf(records: string[]): string;
  /** The program must see all of the document at once. */
  isWhole: boolean;
}

/** `onDuplicate` is told of each member that is left out of an object whose values are the records. */
export function inputsOf(cursor: Cursor, program: string, onDuplicate: () => void): Inputs {
  const { root } = cursor;
  const isApart = keepsInputsApart(program);
  const path = isApart && root !== RECORDS ? leadingPath(program) : undefined;
  if (path) return itemsAt(cursor, program, path, onDuplicate);
  return {
    program,
    records: root === RECORDS ? cursor.children(root) : [root],
    inputOf: (records) => records.join('\n'),
    isWhole: root !== RECORDS || !isApart,
  };
}

/**
 * The items are put in a document that has nothing but the path to them, so that the program runs
 * as it was written. Where the path breaks off, jq is given what stands there, and says what it would.
 */
function itemsAt(
  cursor: Cursor,
  written: string,
  path: LeadingStep[],
  onDuplicate: () => void,
): Inputs {
  let program = written;
  let [before, after] = ['', ''];
  const around = (records: Iterable<Node>, open = '', close = ''): Inputs => ({
    program,
    records,
    inputOf: (texts) => `${before}${open}${texts.join(',')}${close}${after}`,
    isWhole: false,
  });

  let node = cursor.root;
  for (const step of path) {
    const first = cursor.firstByte(node);
    if (first !== ('start' in step ? OPEN_BRACKET : OPEN_BRACE)) {
      return isOpener(first) ? around([], first === OPEN_BRACE ? '{}' : '[]') : around([node]);
    }
    if ('start' in step) {
      // The item is the only one left. Padding keeps the places of the program's errors.
      const zero = '0'.padEnd(step.end - step.start);
      program = program.slice(0, step.start) + zero + program.slice(step.end);
      [before, after] = [`${before}[`, `]${after}`];
    } else [before, after] = [`${before}{${JSON.stringify(step.key)}:`, `}${after}`];
    const child = cursor.child(node, step.key);
    if (child === undefined) return around([], 'null');
    node = child;
  }

  const kind = cursor.kindOf(node);
  if (kind === 'object') return around(valuesOf(cursor, node, onDuplicate), '[', ']');
  return kind === 'array' ? around(cursor.children(node), '[', ']') : around([node]);
}
