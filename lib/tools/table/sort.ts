import { compareNumbers } from '../value/numbers';
import { isNumber, spellingOf, type Value } from '../value/value';
import { kindOf, type CellKind } from './cells';

const KINDS: CellKind[] = ['number', 'string', 'boolean', 'array', 'object', 'null', 'missing'];
/** From here on, a kind comes last in both directions. */
const FIRST_ABSENT = KINDS.indexOf('null');
const collator = new Intl.Collator('en');

/** The positions of the cells, in their sorted order. Equal cells keep theirs. */
export function sortCells(cells: readonly (Value | undefined)[], descending: boolean): number[] {
  const direction = descending ? -1 : 1;
  const ranks = new Uint8Array(cells.map((cell) => KINDS.indexOf(kindOf(cell))));
  const sizes = new Float64Array(cells.map(sizeOf));

  function compareAlike(left: number, right: number): number {
    // Rounding never swaps two numbers, so only those that round alike need their digits read.
    if (sizes[left] !== sizes[right]) return sizes[left]! < sizes[right]! ? -1 : 1;
    const a = cells[left];
    const b = cells[right];
    if (typeof a === 'string' && typeof b === 'string') return collator.compare(a, b);
    return isNumber(a) && isNumber(b) ? compareNumbers(a, b) : 0;
  }

  return [...cells.keys()].sort((left, right) => {
    const a = ranks[left]!;
    const b = ranks[right]!;
    if (a >= FIRST_ABSENT || b >= FIRST_ABSENT) return a - b;
    return direction * (a - b || compareAlike(left, right));
  });
}

function sizeOf(cell: Value | undefined): number {
  if (typeof cell === 'number' || typeof cell === 'boolean') return Number(cell);
  if (isNumber(cell)) return Number(spellingOf(cell));
  if (Array.isArray(cell)) return cell.length;
  return cell instanceof Map ? cell.size : 0;
}
