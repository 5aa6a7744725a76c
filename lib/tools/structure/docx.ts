import {
  Document,
  HeadingLevel,
  Packer,
  PageOrientation,
  Paragraph,
  Table,
  TableCell,
  TableLayoutType,
  TableRow,
  TextRun,
  WidthType,
} from 'docx';
import { cellsOf, type Wording } from './cells';
import type { PathRow } from './rows';

/** In twentieths of a point. The columns fill a landscape A4 page between its margins. */
const WIDTHS = [3550, 2200, 1600, 850, 850, 850, 850, 850, 1050, 2740];
const MARGIN = 720;
const CELL_MARGINS = { top: 30, bottom: 30, left: 60, right: 60 };
/** In half points. */
const CELL_TEXT_SIZE = 16;
/** XML cannot hold most of these, even as references, and Word refuses a file that has one. */
const NOT_XML = /[\p{Cc}\p{Cs}\ufffe\uffff]/gu;

export function write(rows: PathRow[], wording: Wording): Promise<Blob> {
  const table = new Table({
    layout: TableLayoutType.FIXED,
    width: { size: WIDTHS.reduce((total, width) => total + width), type: WidthType.DXA },
    columnWidths: WIDTHS,
    margins: CELL_MARGINS,
    rows: [tableRow(wording.headings, true), ...rows.map((row) => tableRow(cellsOf(row, wording)))],
  });
  const page = {
    size: { orientation: PageOrientation.LANDSCAPE },
    margin: { top: MARGIN, bottom: MARGIN, left: MARGIN, right: MARGIN },
  };
  const title = escaped(wording.title);
  const children = [
    new Paragraph({ text: title, heading: HeadingLevel.HEADING_1 }),
    ...wording.paragraphs.map(
      (text) => new Paragraph({ text: escaped(text), spacing: { after: 120 } }),
    ),
    table,
  ];
  const sections = [{ properties: { page }, children }];
  return Packer.toBlob(new Document({ title, creator: 'JSON Loupe', sections }));
}

function tableRow(cells: (string | number)[], isHeader?: true): TableRow {
  const children = cells.map((cell) => {
    const run = new TextRun({ text: escaped(String(cell)), bold: isHeader, size: CELL_TEXT_SIZE });
    return new TableCell({ children: [new Paragraph({ children: [run] })] });
  });
  return new TableRow({ children, tableHeader: isHeader });
}

function escaped(text: string): string {
  return text.replace(
    NOT_XML,
    (found) => `\\u${found.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}
