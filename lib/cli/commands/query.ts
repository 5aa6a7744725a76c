import { keepsInputsApart } from '../../tools/jq/streaming';
import type { Failure, Mistake } from '../../tools/query/answer';
import { LANGUAGE_NAMES, type LanguageId } from '../../tools/query/completion';
import { mistakeIn, runQuery } from '../../tools/query/run';
import { MAX_HELD_BYTES } from '../../tools/value/limit';
import { parseArguments } from '../arguments';
import { ArgumentError, InputError } from '../errors';
import { choicesOf, FORMAT_OPTIONS, OPTIONS_USAGE, outputOptionsOf } from '../format-options';
import { inputOf } from '../input';
import { cursorsOn } from '../query-input';
import { QueryOutput } from '../query-output';
import { print, printable, warn } from '../terminal';
import { formatSize, t } from '../wording';

const USAGE = `Usage: json-loupe query (--jsonpath|--jq|--jmespath) EXPRESSION [FILE] [OPTIONS]

Runs a query on FILE, or standard input. Digits and key order stay.

Language (one of):
  --jsonpath EXPRESSION   RFC 9535; writes an array of the matches
  --jq EXPRESSION         jq 1.8; writes each output
  --jmespath EXPRESSION   writes one value

  --raw                   each match, output or item by itself, and strings without quotes

${OPTIONS_USAGE}`;

const EXPRESSION = { type: 'string', multiple: true } as const;
const OPTIONS = {
  ...FORMAT_OPTIONS,
  jsonpath: EXPRESSION,
  jq: EXPRESSION,
  jmespath: EXPRESSION,
  raw: { type: 'boolean' },
} as const;
const LANGUAGES = Object.keys(LANGUAGE_NAMES) as LanguageId[];

export async function run(args: string[]): Promise<void> {
  const { values, positionals } = parseArguments(
    { args: withExpressionsJoined(args), allowPositionals: true, options: OPTIONS },
    USAGE,
  );
  if (values.help) return print(USAGE);
  const [asked, another] = LANGUAGES.flatMap((language) =>
    (values[language] ?? []).map((query) => ({ language, query })),
  );
  if (!asked || another) {
    throw new ArgumentError(`Give one of --jsonpath, --jq and --jmespath.\n\n${USAGE}`);
  }
  if (positionals.length > 1 || (positionals.length === 0 && process.stdin.isTTY)) {
    throw new ArgumentError(`Give one file, or pipe the input in.\n\n${USAGE}`);
  }
  if (values.raw && values.string) {
    throw new ArgumentError('--raw and --string cannot be used together.');
  }
  const { language, query } = asked;
  const output = new QueryOutput(language, outputOptionsOf(values), Boolean(values.raw));
  const choices = choicesOf(values);
  const mistake = await mistakeIn(language, query);
  if (mistake) throw new ArgumentError(printable(describeMistake(language, mistake)));

  const input = inputOf(positionals[0] ?? '-');
  let duplicates = 0;
  let computed = false;
  try {
    const mayCut = language === 'jq' && keepsInputsApart(query);
    for await (const cursor of cursorsOn(input, choices, mayCut)) {
      const outcome = await runQuery(cursor, language, query, output.resultsOf(cursor));
      if ('error' in outcome || 'limit' in outcome) {
        throw new InputError(`${input.name}: ${describeFailure(language, outcome)}`);
      }
      duplicates += outcome.duplicates ?? 0;
      computed ||= Boolean(outcome.computed);
    }
  } catch (error) {
    if (error instanceof InputError && output.hasBegun) {
      error.report.push(`${input.name}: The output is incomplete.`);
    }
    throw error;
  }
  output.finish();
  if (computed) warn(`${input.name}: warning: ${t('query.computed')}`);
  if (duplicates > 0) {
    warn(`${input.name}: warning: ${t('tools.duplicates', { count: duplicates })}`);
  }
}

/** An expression may begin with a dash, as jq's `-.a` does, and is no option for that. */
function withExpressionsJoined(args: string[]): string[] {
  const joined: string[] = [];
  for (let at = 0; at < args.length; at++) {
    const isLanguage = LANGUAGES.some((language) => args[at] === `--${language}`);
    const takesNext = isLanguage && at + 1 < args.length && !/^--[a-z]/.test(args[at + 1]!);
    joined.push(takesNext ? `${args[at]}=${args[++at]}` : args[at]!);
  }
  return joined;
}

function describeMistake(id: LanguageId, mistake: Mistake): string {
  const language = LANGUAGE_NAMES[id];
  const { position } = mistake;
  const heading =
    position === undefined
      ? t('query.error', { language })
      : t('query.errorAt', { language, position: position + 1 });
  return `${heading} ${'code' in mistake ? t(`jsonpath.${mistake.code}`) : mistake.message}`;
}

function describeFailure(id: LanguageId, failure: Failure): string {
  if ('error' in failure) return describeMistake(id, failure.error);
  const language = LANGUAGE_NAMES[id];
  // The catalog's sentence names a menu of the viewer.
  if (failure.limit === 'memory')
    return `${language} ran out of memory. Ask for less, or use JSONPath.`;
  const sizes = { size: formatSize(failure.size ?? 0), limit: formatSize(MAX_HELD_BYTES) };
  return t(`query.${failure.limit}`, { language, ...sizes });
}
