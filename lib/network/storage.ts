import { startsLikeJson } from '../capture/sniff';

export const STORAGE_AREAS = ['localStorage', 'sessionStorage'] as const;
export type StorageArea = (typeof STORAGE_AREAS)[number];

export interface StoredValue {
  /** Stays the same from one reading to the next. */
  id: string;
  area: StorageArea;
  key: string;
  text: string;
  /** In UTF-8 bytes. */
  size: number;
}

export interface StorageReading {
  values: StoredValue[];
  /** How many values were left out because they are not JSON. */
  others: number;
  refusals: { area: StorageArea; cause: string }[];
}

/** Runs an expression in the inspected page, and gives its value. */
export type Evaluate = (expression: string) => Promise<unknown>;

/** The value is one string, because a page may have given arrays a `toJSON` of its own. */
function expressionFor(area: StorageArea): string {
  return `(() => {
    const storage = window.${area};
    let entries = '';
    for (let index = 0; index < storage.length; index++) {
      const key = storage.key(index);
      const entry = JSON.stringify(key) + ',' + JSON.stringify(storage.getItem(key));
      entries += (index ? ',[' : '[') + entry + ']';
    }
    return '[' + entries + ']';
  })()`;
}

/** The JSON values of both areas, each sorted by key. One area may refuse while the other answers. */
export async function readStorage(evaluate: Evaluate): Promise<StorageReading> {
  const reading: StorageReading = { values: [], others: 0, refusals: [] };
  for (const area of STORAGE_AREAS) {
    try {
      const entries: [string, string][] = JSON.parse(String(await evaluate(expressionFor(area))));
      const values = entries
        .filter(([, text]) => isJsonValue(text))
        .map(([key, text]) => ({ id: `${area}:${key}`, area, key, text, size: bodyOf(text).size }))
        .sort((one, other) => byKey.compare(one.key, other.key));
      reading.values = reading.values.concat(values);
      reading.others += entries.length - values.length;
    } catch (error) {
      const cause = error instanceof Error ? error.message : String(error);
      reading.refusals.push({ area, cause: cause.replace(/\n.*/s, '') });
    }
  }
  return reading;
}

const byKey = new Intl.Collator('en', { numeric: true });

/** Objects and arrays count even when damaged, so that the viewer can show where. */
function isJsonValue(text: string): boolean {
  return startsLikeJson(text) || /^\s*".*"\s*$/s.test(text);
}

/** Storage holds UTF-16, and UTF-8 has no form for half a surrogate pair; a JSON escape does. */
export function bodyOf(text: string): Blob {
  return new Blob([text.replace(/\p{Surrogate}/gu, (half) => JSON.stringify(half).slice(1, -1))]);
}

/** The values that hold every word, in any case, in their key or their text. */
export function filterValues(values: StoredValue[], filter: string): StoredValue[] {
  const words = filter.toLowerCase().match(/\S+/g);
  if (!words) return values;
  return values.filter(({ key, text }) => {
    const searched = `${key} ${text}`.toLowerCase();
    return words.every((word) => searched.includes(word));
  });
}
