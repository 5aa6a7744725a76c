import { BINARY_TYPES, JSON_TYPES } from './content-types';

type HeaderInfo = chrome.declarativeNetRequest.HeaderInfo;

const LETTERS = [...'abcdefghijklmnopqrstuvwxyz'];
/** Chrome tries every pattern on every JSON page, so names are told apart by their starts alone. */
const TELLING_LENGTH = 5;
const OUR_TYPES = [...JSON_TYPES, ...BINARY_TYPES];

/** What a server may send after a type such as `application/problem+json`. */
const COMMON_SUBTYPES = `download force-download gzip javascript octet-stream pdf x-download x-gzip
  x-tar x-zip-compressed xhtml+xml xml zip`.split(/\s+/);

export function withAnyParameters(type: string): string[] {
  return [type, `${type};*`, `${type} ;*`];
}

/**
 * A response may have several `Content-Type` headers. Chrome obeys the last, but a rule can ask only
 * whether any of them matches a pattern, and has no pattern for "not ours". These conditions spell
 * that out: one of them holds if the response also names a type that is not ours.
 */
export function otherTypeConditions(): HeaderInfo[] {
  const header = 'content-type';
  const neverOurs = [
    ...divergingFrom('text/', subtypesOf('text/')),
    ...divergingFrom('', ['ap', 't']),
    ...COMMON_SUBTYPES.flatMap((subtype) => withAnyParameters(`application/${subtype}`)),
  ];
  // These types may start in any way, so beside one of them only the common types are noticed.
  const vendorTypes = OUR_TYPES.filter((type) => /[*]|vnd\./.test(type));
  const plainSubtypes = subtypesOf('application/').filter((name) => !/[*]|vnd\./.test(name));
  return [
    { header, values: neverOurs },
    {
      header,
      values: divergingFrom('application/', plainSubtypes),
      excludedValues: vendorTypes.flatMap(withAnyParameters),
    },
  ];
}

/** Patterns for each text that starts with `head`, and goes on with a letter that no name has there. */
export function divergingFrom(head: string, names: string[]): string[] {
  const starts = new Set(names.flatMap(startsOf));
  const forks = [...starts].filter((start) => !names.includes(start));
  return forks
    .flatMap((fork) => LETTERS.map((letter) => fork + letter))
    .filter((start) => !names.some((name) => name.startsWith(start)))
    .map((start) => `${head}${start}*`);
}

/** From the empty start upwards. */
function startsOf(name: string): string[] {
  const length = Math.min(name.length, TELLING_LENGTH);
  return Array.from({ length }, (_, end) => name.slice(0, end));
}

function subtypesOf(head: string): string[] {
  return OUR_TYPES.filter((type) => type.startsWith(head)).map((type) => type.slice(head.length));
}
