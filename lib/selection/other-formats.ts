import { escaped } from '../decode/dialects/escaped';
import { log } from '../decode/dialects/log';
import { javascript, python } from '../decode/dialects/printed';
import { startsEscaped } from '../decode/dialects/signs';
import { isLogLine, startsServerMessage } from '../decode/dialects/text-around';
import { findJson, type Slice } from '../decode/find-json';
import { DecodeError } from '../decode/finding';
import type { Converter } from '../decode/format';
import { markupOf } from '../decode/markup';
import { resemblesYaml } from '../decode/yaml/resembles';
import { encodeUtf8 } from '../document/bytes';

const CALL = /^(?:\/\*\*\/ ?)?[\w$.]{1,200}\(\s*[[{]/;
const COMMENT = /^\/[/*]/;

/** Whether a text is in a format that the viewer reads itself, and so is to be left whole. */
export function isOtherFormat(original: string): boolean {
  const text = original.trim();
  const start = text.slice(0, 1024);
  if (startsServerMessage(start) && /[\]}]$/.test(text)) return true;
  if (markupOf(start)) return text.endsWith('>');
  if (CALL.test(start)) return /[\]}]\s*\);?$/.test(text.slice(-80)) && valuesIn(text).length <= 1;
  if (COMMENT.test(start)) return /[\]}]$/.test(text) && valuesIn(text).length === 0;

  const bytes = encodeUtf8(original);
  if (resemblesYaml(bytes) || fits(python, bytes) || fits(javascript, bytes)) return true;
  return (startsEscaped(bytes) && fits(escaped, bytes)) || (hasLogLines(text) && fits(log, bytes));
}

/** Prose around a value is left out, but the times and prefixes of a log belong to its records. */
function hasLogLines(text: string): boolean {
  if (!text.includes('\n')) return /\d\d:\d\d:\d\d/.test(text.slice(0, 80));
  if (text.split('\n', 3).some(isLogLine)) return true;
  const values = valuesIn(text);
  const hasPrefix = ({ start }: Slice): boolean => start > 0 && text[start - 1] !== '\n';
  const isIndented = ({ start, end }: Slice): boolean => text.slice(start, end).includes('\n');
  return values.length > 1 && (values.every(hasPrefix) || values.some(isIndented));
}

function valuesIn(text: string): Slice[] {
  const finding = findJson(text);
  return finding.kind === 'valid' ? finding.slices : [];
}

function fits(converter: Converter, bytes: Uint8Array): boolean {
  try {
    converter.convert(bytes, { guessed: true });
    return true;
  } catch (error) {
    if (error instanceof DecodeError) return false;
    throw error;
  }
}
