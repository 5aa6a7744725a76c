import { startsContainer } from '../encoding';
import type { Format } from '../format';
import {
  hasRecordLines,
  jsonpCallOf,
  startsEscaped,
  startsEventStream,
  startsShellCall,
  startsTextSequence,
  xssiPrefixOf,
} from './signs';

/** A dialect has no sign at its start, but a scan of anything else fails at once. */
const always = (): boolean => true;

/** Wrappers, then sequences, then dialects from the narrowest, then lines of which some are bad. */
export const DIALECTS: readonly Format[] = [
  {
    id: 'xssi',
    kind: 'text',
    resembles: (bytes) => xssiPrefixOf(bytes) !== undefined,
    load: async () => (await import('./wrappers')).xssi,
  },
  {
    id: 'jsonp',
    kind: 'text',
    resembles: (bytes) => jsonpCallOf(bytes) !== undefined,
    load: async () => (await import('./wrappers')).jsonp,
  },
  {
    id: 'multipart',
    kind: 'binary',
    types: /^multipart\//,
    load: async () => (await import('./multipart')).multipart,
  },
  {
    id: 'json-seq',
    kind: 'text',
    types: /[/+]json-seq$/,
    endings: /\.(json-?seq|geojsons)$/,
    resembles: startsTextSequence,
    load: async () => (await import('./sequences')).textSequence,
  },
  {
    id: 'event-stream',
    kind: 'text',
    types: /^text\/event-stream$/,
    endings: /\.sse$/,
    resembles: startsEventStream,
    load: async () => (await import('./event-stream')).eventStream,
  },
  {
    id: 'concatenated',
    kind: 'text',
    resembles: startsContainer,
    load: async () => (await import('./sequences')).concatenated,
  },
  {
    id: 'jsonc',
    kind: 'text',
    types: /\/jsonc$/,
    endings: /\.jsonc$/,
    resembles: always,
    load: async () => (await import('./relaxed')).jsonc,
  },
  {
    id: 'json-nan',
    kind: 'text',
    resembles: always,
    load: async () => (await import('./relaxed')).jsonWithNan,
  },
  {
    id: 'json5',
    kind: 'text',
    types: /\/json5$/,
    endings: /\.json5$/,
    resembles: always,
    load: async () => (await import('./relaxed')).json5,
  },
  {
    id: 'python',
    kind: 'text',
    resembles: always,
    mayStartAsMarkup: true,
    load: async () => (await import('./printed')).python,
  },
  {
    id: 'javascript',
    kind: 'text',
    resembles: (bytes) => startsContainer(bytes) || startsShellCall(bytes),
    load: async () => (await import('./printed')).javascript,
  },
  {
    id: 'escaped',
    kind: 'text',
    resembles: startsEscaped,
    load: async () => (await import('./escaped')).escaped,
  },
  {
    id: 'json-lines',
    kind: 'text',
    types: /[/+](x-)?(ndjson|jsonl|json-?lines)$/,
    endings: /\.(ndjson|jsonl)$/,
    resembles: hasRecordLines,
    load: async () => (await import('./json-lines')).jsonLines,
  },
];
