import { placeOf } from '../../network/har-file';
import { RequestError } from '../problems';
import type { ShellCommand } from './posix-words';

/** Whether a command was written for cmd.exe, by the marks that browsers leave in one. */
export function isForCmd(text: string): boolean {
  const firstQuote = /\s(\^"|"|\$?')/.exec(text)?.[1];
  if (firstQuote === '^"') return true;
  if (firstQuote?.endsWith("'")) return false;
  if (/ \^\r?\n/.test(text)) return true;
  if (/ \\\r?\n|\s\$?'/.test(text.replace(/"[^"]*"/g, '""'))) return false;
  return /^\s*curl\.exe|[{[,:]\s*""\w|"%"|\^\\\^"|\^%\^/i.test(text);
}

/**
 * Reads in the two steps that Windows takes: cmd.exe removes carets and finds the commands, and
 * the program splits its own arguments.
 */
export function cmdCommands(text: string): ShellCommand[] {
  return linesOf(text).flatMap(({ line, start }) => {
    const words = argumentsOf(line);
    if (!words) throw new RequestError('unclosedQuote', placeOf(text, start));
    return words.length > 0 ? [{ words, pipesOn: false }] : [];
  });
}

function linesOf(text: string): { line: string; start: number }[] {
  // Older versions of Chrome write carets between plain quotes too.
  const caretsInQuotes = /\^\\\^"|\^%\^|"\^[{[]/.test(text);
  const lines = [{ line: '', start: 0 }];
  let inQuotes = false;
  let inCaretQuotes = false;
  let afterBackslash = false;
  for (const { 0: token, index } of text.matchAll(/\^(?:\r?\n){1,2}|\^[^]|\r\n|[^]/g)) {
    const current = lines.at(-1)!;
    const isEscaped = token[0] === '^' && token.length > 1 && (!inQuotes || caretsInQuotes);
    const endsCommand = /^(\r?\n|[&|])$/.test(token) && !inQuotes && !inCaretQuotes;
    if (endsCommand) {
      lines.push({ line: '', start: index + token.length });
      continue;
    }
    const character = isEscaped ? escapedBy(token) : token;
    if (character.endsWith('"') && !afterBackslash) {
      if (isEscaped) inCaretQuotes = !inCaretQuotes;
      else inQuotes = !inQuotes;
    }
    afterBackslash = character.endsWith('\\') && !afterBackslash;
    current.line += character;
  }
  return lines;
}

/** A caret joins two lines; before an empty line, it stands for a line break. */
function escapedBy(token: string): string {
  if (!token.endsWith('\n')) return token.slice(1);
  return token.split('\n').length > 2 ? '\n' : '';
}

/**
 * Browsers double every backslash, and Firefox also puts one before a dollar sign or a backtick.
 * Those are undone, as the aim is the request that was copied. Undefined if a quote stays open.
 */
function argumentsOf(line: string): string[] | undefined {
  const words: string[] = [];
  let word: string | undefined;
  let inQuotes = false;
  for (let at = 0; at < line.length; at++) {
    const character = line[at]!;
    const pair = line.slice(at, at + 2);
    if (/^\\["\\$`]$/.test(pair) || (inQuotes && pair === '""')) {
      word = (word ?? '') + line[++at];
    } else if (character === '"') {
      inQuotes = !inQuotes;
      word ??= '';
    } else if (inQuotes || !/[ \t]/.test(character)) {
      word = (word ?? '') + character;
    } else if (word !== undefined) {
      words.push(word);
      word = undefined;
    }
  }
  if (word !== undefined) words.push(word);
  return inQuotes ? undefined : words;
}
