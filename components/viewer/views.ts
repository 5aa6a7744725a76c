import type { Component } from 'svelte';
import { isMarkup, isTagMarkup } from '@/lib/decode/markup';
import { t } from '@/lib/i18n/messages';
import TextView from './raw/TextView.svelte';
import type { ViewerSession } from './session.svelte';

type Content = Component<{ viewer: ViewerSession }>;

/** One way to look at a document. Each row gets a tab and the command `show-ID`. */
export interface ViewEntry {
  id: string;
  label: string;
  keys?: string[];
  /** A tool is listed in the Tools menu, and has a tab only while it is shown. */
  isTool?: boolean;
  /** Where this is false, the view has no tab at all. */
  offered?: (viewer: ViewerSession) => boolean;
  available?: (viewer: ViewerSession) => boolean;
  /** The tree has none, as the viewer itself draws it. */
  load?: () => Content | Promise<{ default: Content }>;
}

export const VIEWS: readonly ViewEntry[] = [
  {
    id: 'tree',
    label: t('viewer.tree'),
    keys: ['T'],
    offered: ({ layers }) => !isMarkup(layers.reading?.format) || layers.hasJson,
    available: (viewer) => viewer.hasTree,
  },
  {
    id: 'source',
    label: t('reading.source'),
    offered: ({ layers }) => isTagMarkup(layers.reading?.format) && !layers.hasJson,
    load: () => import('./reading/SourceView.svelte'),
  },
  {
    id: 'markdown',
    label: t('format.markdown'),
    offered: ({ layers }) => layers.reading?.format === 'markdown',
    load: () => import('./reading/MarkdownView.svelte'),
  },
  { id: 'raw', label: t('viewer.raw'), keys: ['R'], load: () => TextView },
  {
    id: 'table',
    label: t('grid.tab'),
    isTool: true,
    available: (viewer) => viewer.hasTree,
    load: () => import('./table/TableView.svelte'),
  },
  {
    id: 'structure',
    label: t('structure.tab'),
    isTool: true,
    available: (viewer) => viewer.hasTree,
    load: () => import('./structure/StructureView.svelte'),
  },
  {
    id: 'schema',
    label: t('schema.tab'),
    isTool: true,
    available: (viewer) => viewer.hasTree,
    load: () => import('./schema/SchemaView.svelte'),
  },
  {
    id: 'code',
    label: t('code.view'),
    isTool: true,
    available: (viewer) => viewer.hasTree,
    load: () => import('./code/CodeView.svelte'),
  },
  {
    id: 'formatting',
    label: t('diff.formatting'),
    isTool: true,
    available: (viewer) => viewer.hasTree,
    load: () => import('../diff/FormattingView.svelte'),
  },
  {
    id: 'headers',
    label: t('headers.tab'),
    keys: ['H'],
    offered: (viewer) => viewer.origin.exchange !== undefined,
    load: () => import('./headers/HeadersTab.svelte'),
  },
];
