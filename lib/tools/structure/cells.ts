import { countOf, type PathRow } from './rows';

export const COLUMNS = [
  'path',
  'pointer',
  'type',
  'values',
  'optional',
  'nullable',
  'shortest',
  'longest',
  'bytes',
  'preview',
] as const;

/** Word and its like slow to a halt on longer tables. */
export const MAX_DOCX_ROWS = 5000;

/** The words of a saved table, in the reader's language. */
export interface Wording {
  title: string;
  paragraphs: string[];
  /** In the order of `COLUMNS`. */
  headings: string[];
  yes: string;
  no: string;
}

/** Never 0% or 100% for a share that is neither. */
export function percentOf(share: number): string {
  if (share > 0 && share < 0.01) return '<1%';
  return share > 0.99 && share < 1 ? '>99%' : `${Math.round(share * 100)}%`;
}

/** As `string 75%, null 25%`, or just `string`. */
export function typesOf(row: PathRow): string {
  const total = countOf(row);
  const describe = ([type, count]: PathRow['types'][number]): string =>
    count === total ? type : `${type} ${percentOf(count / total)}`;
  return row.types.map(describe).join(', ');
}

/** In the order of `COLUMNS`. */
export function cellsOf(row: PathRow, { yes, no }: Wording): (string | number)[] {
  return [
    row.path,
    row.pointer,
    typesOf(row),
    countOf(row),
    row.presence === undefined ? no : yes,
    row.nullable ? yes : no,
    row.lengths?.least ?? '',
    row.lengths?.most ?? '',
    row.bytes,
    row.preview,
  ];
}
