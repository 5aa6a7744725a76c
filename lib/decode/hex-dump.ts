/** No more bytes than this are dumped. */
export const DUMP_LIMIT = 1_000_000;
const WIDTH = 16;

/** Lines of an offset, sixteen bytes, and those of them that are printable ASCII. */
export function hexDump(input: Uint8Array): string {
  const bytes = input.subarray(0, DUMP_LIMIT);
  const lines: string[] = [];
  for (let at = 0; at < bytes.length; at += WIDTH) {
    const row = [...bytes.subarray(at, at + WIDTH)];
    const digits = row.map((byte) => hex(byte, 2)).join(' ');
    const letters = String.fromCharCode(...row).replace(/[^ -~]/g, '.');
    lines.push(`${hex(at, 8)}  ${digits.padEnd(WIDTH * 3)} ${letters}`);
  }
  return lines.join('\n');
}

function hex(value: number, digits: number): string {
  return value.toString(16).padStart(digits, '0');
}
