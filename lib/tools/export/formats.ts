import type { Writer } from './writer';

export interface ExportFormat {
  extension: string;
  /** It takes the options for nested values and the byte order mark. */
  isTable?: boolean;
  isBinary?: boolean;
  load: () => Promise<Writer>;
}

/** Each format is named by the message `export.format.<id>`. */
export const EXPORT_FORMATS = {
  csv: {
    extension: 'csv',
    isTable: true,
    load: async (): Promise<Writer> => (await import('./csv')).table(','),
  },
  tsv: {
    extension: 'tsv',
    isTable: true,
    load: async (): Promise<Writer> => (await import('./csv')).table('\t'),
  },
  yaml: { extension: 'yaml', load: async (): Promise<Writer> => (await import('./yaml')).write },
  lines: { extension: 'jsonl', load: async (): Promise<Writer> => (await import('./lines')).write },
  cbor: {
    extension: 'cbor',
    isBinary: true,
    load: async (): Promise<Writer> => (await import('./cbor')).write,
  },
  python: { extension: 'py', load: async (): Promise<Writer> => (await import('./python')).write },
} satisfies Record<string, ExportFormat>;

export type ExportFormatId = keyof typeof EXPORT_FORMATS;
