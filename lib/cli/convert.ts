import { constants, isUtf8 } from 'node:buffer';
import { locate, type Place } from '../decode/diagnose/locate';
import { joined } from '../decode/encoding';
import type { Choices } from '../decode/format';
import { isMarkup } from '../decode/markup';
import { decode, type Decoded } from '../decode/pipeline';
import { characterStart } from '../document/bytes';
import { slicesOf, sourceOf } from '../document/source';
import type { MessageId } from '../i18n/translator';
import { InputError } from './errors';
import { indexerModule } from './indexer-module';
import { check, type Input } from './input';
import { placed, reportFindings, reportProblem, t } from './wording';

export const ENCODING_ADVICE =
  'Name the encoding with --encoding, such as --encoding windows-1252.';

export interface Converted {
  json: Uint8Array;
  /** What it was converted from, and the warnings and errors on the way. */
  remarks: string[];
  /** Some records could not be read. */
  isDamaged: boolean;
}

/** Reads any supported format as JSON or JSON Lines, or throws an InputError. */
export async function convert(
  { name, wasGzip }: Input,
  input: Uint8Array,
  choices: Choices,
): Promise<Converted> {
  const decoded = await decode(input, { fileName: name, ...choices }, indexerModule());
  const { json, text, findings, bytes = input } = decoded;
  refuseWrongEncoding(name, decoded, bytes);
  if (!json) throw new InputError(await reportFailure(name, decoded));
  // Stray text is in no output, so it is quoted.
  const notable = findings.filter((it) => it.severity !== 'note' || it.code === 'stray-text');
  const format = json[0] === text ? undefined : decoded.format;
  return {
    json: joined(json),
    remarks: [
      ...reportOrigin(name, { format, encoding: decoded.encoding, gzip: decoded.gzip || wasGzip }),
      ...reportFindings(name, notable, text),
    ],
    isDamaged: Boolean(decoded.badRecords?.length) || notable.some((it) => it.severity === 'error'),
  };
}

function formatName(format: string): string {
  return t(`format.${format}` as MessageId);
}

/** A line that says what an input was converted from, unless it is JSON in UTF-8. */
export function reportOrigin(
  name: string,
  { format, encoding, gzip }: Partial<Pick<Decoded, 'format' | 'encoding' | 'gzip'>>,
): string[] {
  const traits = [
    format && formatName(format),
    encoding?.name !== 'utf-8' && encoding?.name.toUpperCase(),
    gzip && t('reading.gzip'),
  ].filter(Boolean);
  return traits.length > 0 ? [`${name}: Converted from ${traits.join(', ')}.`] : [];
}

/** The viewer shows its best guess under a notice. In a pipeline, wrong letters would go unseen. */
function refuseWrongEncoding(name: string, { encoding }: Decoded, bytes: Uint8Array): void {
  if (!encoding) return;
  const expected = encoding.source === 'guess' ? 'utf-8' : encoding.name;
  if (expected.startsWith('utf-32') || (expected === 'utf-8' && isUtf8(bytes))) return;
  if (expected === 'utf-8') {
    throw new InputError(
      placed(name, firstBadByte(bytes), `${t('problem.invalid-utf8')} ${ENCODING_ADVICE}`),
    );
  }
  try {
    const decoder = new TextDecoder(expected, { fatal: true });
    for (const slice of slicesOf(sourceOf(bytes), 0, bytes.length))
      decoder.decode(slice, { stream: true });
    decoder.decode();
  } catch {
    throw new InputError(
      `${name}: This is not valid ${expected.toUpperCase()}. ${ENCODING_ADVICE}`,
    );
  }
}

/** Decoding and encoding again changes nothing before the first bad character. */
function firstBadByte(bytes: Uint8Array): Place {
  const head = Buffer.from(
    bytes.buffer,
    bytes.byteOffset,
    Math.min(bytes.length, constants.MAX_STRING_LENGTH),
  );
  const mended = Buffer.from(head.toString());
  const differs = mended.findIndex((byte, at) => byte !== bytes[at]);
  const start = characterStart(mended, Math.max(differs, 0));
  return locate(bytes, [{ code: 'invalid-utf8', severity: 'error', start, end: start }])[0]!;
}

async function reportFailure(name: string, { format, findings, text }: Decoded): Promise<string[]> {
  if (format === 'binary') return [`${name}: ${t('reading.binary')} Name its format with --from.`];
  if (isMarkup(format))
    return [`${name}:1:1: ${t('reading.markupHeading', { name: formatName(format) })}`];
  const problem = text && findings.length === 0 && (await check([text], true)).problem;
  return problem ? reportProblem(name, problem, text) : reportFindings(name, findings, text);
}
