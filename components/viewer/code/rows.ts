import type { TextRow } from '@/lib/document/row';

/** The lines of a text that ends with a line feed. */
export function rowsOf(text: string): TextRow[] {
  const encoder = new TextEncoder();
  let end = 0;
  return text
    .split('\n')
    .slice(0, -1)
    .map((line, index) => {
      const start = end;
      end += encoder.encode(line).length + 1;
      return { text: line, start, end, line: index + 1, continued: false };
    });
}
