// The workbench asks these before it loads the request editor, so this file imports nothing.

/** The largest file that is imported. */
export const MAX_IMPORT_BYTES = 50_000_000;
const SAMPLE_BYTES = 8192;
const POSTMAN_MARK =
  /"(_postman_id|_postman_variable_scope)"\s*:|"schema"\s*:\s*"[^"]*postman\.com/;
/** An environment from an older Postman has no mark, only its shape. */
const FIRST_VARIABLE = /^[^[]*"values"\s*:\s*\[\s*\{((?:"[^"]*"|[^"}])*)/;

export function isCurlCommand(text: string): boolean {
  const start = text.slice(0, SAMPLE_BYTES);
  if (/^\s*(\$ )?curl(\.exe)?\s/i.test(start)) return true;
  return /^\s*(printf %b|echo) /.test(start) && /\|\s*curl\s/.test(text);
}

export function isHttpFile({ name }: File): boolean {
  return /\.(http|rest)$/i.test(name);
}

/** `inEditor` is for a file that was given to the request editor, where less evidence will do. */
export async function holdsRequests(file: File, inEditor: boolean): Promise<boolean> {
  if (isHttpFile(file) || /\.postman_(collection|environment|globals)\b/i.test(file.name)) {
    return true;
  }
  if (file.size > MAX_IMPORT_BYTES || /\.har$/i.test(file.name)) return false;
  const ends = [file.slice(0, SAMPLE_BYTES), file.slice(-SAMPLE_BYTES)];
  // Without its zero bytes, UTF-16 reads as ASCII. A file that cannot be read is reported later.
  const sample = (await new Blob(ends).text().catch(() => '')).replaceAll('\0', '');
  if (POSTMAN_MARK.test(sample)) return true;
  const variable = FIRST_VARIABLE.exec(sample)?.[1] ?? '';
  return variable.includes('"key"') && (inEditor || variable.includes('"enabled"'));
}
