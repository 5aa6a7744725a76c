const ISO = /^(\d{4}-\d\d-\d\d)[T ]\d\d:\d\d(?::\d\d(?:\.\d{1,9})?)?(?:Z|[+-]\d\d:?\d\d)?$/;
const TIME_WORD =
  /(?:^| )(?:at|[acm]?time|timestamp|datetime|date|ts|epoch|unix|exp|iat|nbf|expires|expiry|expiration|created|updated|modified|deleted|published|since|until|deadline|last seen|last login|sunrise|sunset)(?: (?:on|utc|unix|epoch|ms|millis|s|secs?|seconds))*$/;
const DURATION_WORD = /\b(?:elapsed|duration|total|cpu|response|wait|idle|up|run|execution)\b/;
/** 1980 to 2100. A number outside is more likely a count or a duration. */
const EARLIEST = Date.UTC(1980, 0);
const LATEST = Date.UTC(2100, 0);

/** `createdAt` and `CREATED_AT` both give `created at`. */
export function wordsOf(key: string): string {
  return key
    .replace(/([a-z\d])([A-Z])/g, '$1 $2')
    .replace(/[\W_]+/g, ' ')
    .trim()
    .toLowerCase();
}

/** Milliseconds since 1970. A time without an offset is local, as ISO 8601 has it. */
export function isoTime(text: string): number | undefined {
  const day = ISO.exec(text)?.[1];
  const time = day ? Date.parse(text.replace(' ', 'T')) : NaN;
  if (!day || Number.isNaN(time)) return undefined;
  // Date reads 30 February as a day in March.
  return new Date(day).toISOString().startsWith(day) ? time : undefined;
}

/** Milliseconds since 1970, for seconds or milliseconds under a key that speaks of a time. */
export function unixTime(text: string, key: string): number | undefined {
  if (!/^\d{9,13}(?:\.\d+)?$/.test(text)) return undefined;
  const words = wordsOf(key);
  if (!TIME_WORD.test(words) || DURATION_WORD.test(words)) return undefined;
  return [Number(text) * 1000, Number(text)].find((time) => time >= EARLIEST && time < LATEST);
}
