import { resemblesCbor, resemblesMsgpack } from './binary/resembles';
import { DIALECTS } from './dialects/formats';
import { hasOpener } from './dialects/signs';
import { isAnnounced, type Choices, type Converter, type Format, type Hints } from './format';
import { resemblesTable } from './table/resembles';
import { resemblesYaml } from './yaml/resembles';

/** Every format besides strict JSON and JSON Lines. Unannounced ones are tried in this order. */
export const FORMATS: readonly Format[] = [
  ...DIALECTS,
  {
    id: 'cbor',
    kind: 'binary',
    types: /[/+]cbor(-seq)?$/,
    endings: /\.cbor(s|seq)?$/,
    resembles: resemblesCbor,
    load: async () => (await import('./binary/cbor')).cbor,
  },
  {
    id: 'cbor-x',
    kind: 'binary',
    load: async () => (await import('./binary/cbor-x')).cborX,
  },
  {
    id: 'msgpack',
    kind: 'binary',
    types: /[/+](x-|vnd\.)?(msgpack|messagepack)$/,
    endings: /\.(msgpack|mpk)$/,
    resembles: resemblesMsgpack,
    load: async () => (await import('./binary/msgpack')).msgpack,
  },
  {
    id: 'tsv',
    kind: 'text',
    types: /^text\/tab-separated-values$/,
    endings: /\.(tsv|tab)$/,
    resembles: (bytes) => resemblesTable(bytes, /\t/),
    load: async () => (await import('./table/table')).tsv,
  },
  {
    id: 'csv',
    kind: 'text',
    types: /^(text|application)\/(x-)?csv$/,
    endings: /\.csv$/,
    resembles: (bytes) => resemblesTable(bytes, /[,;|]/),
    load: async () => (await import('./table/table')).csv,
  },
  {
    id: 'yaml',
    kind: 'text',
    types: /[/+](x-)?yaml$/,
    endings: /\.ya?ml$/,
    resembles: resemblesYaml,
    load: async () => (await import('./yaml/yaml')).yaml,
  },
  {
    id: 'stray-text',
    kind: 'text',
    resembles: hasOpener,
    mayStartAsMarkup: true,
    load: async () => (await import('./dialects/stray-text')).strayText,
  },
  {
    id: 'log',
    kind: 'text',
    resembles: hasOpener,
    load: async () => (await import('./dialects/log')).log,
  },
];

/** The format that was chosen, or else the one that the type or the name announces. */
export function namedFormat(given: Hints & Choices): Format | undefined {
  if (given.format !== undefined) return FORMATS.find(({ id }) => id === given.format);
  return FORMATS.find((format) => isAnnounced(format, given));
}

/** A format's converter, or that of one that makes more of the input unless it was chosen. */
export async function loadBest(
  format: Format,
  head: Uint8Array,
  { format: chosen }: Choices,
): Promise<{ id: string; converter: Converter }> {
  const converter = await format.load();
  const betterId = chosen === undefined ? converter.betterFormat?.(head) : undefined;
  const better = FORMATS.find(({ id }) => id === betterId);
  return better ? { id: better.id, converter: await better.load() } : { id: format.id, converter };
}
