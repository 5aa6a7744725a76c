import { resemblesCbor, resemblesMsgpack } from './binary/resembles';
import { DIALECTS } from './dialects/formats';
import type { Format } from './format';
import { resemblesTable } from './table/resembles';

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
];
