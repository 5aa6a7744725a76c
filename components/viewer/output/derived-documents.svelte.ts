import { untrack, type Component } from 'svelte';
import type { Hints } from '@/lib/decode/format';
import { isMarkup } from '@/lib/decode/markup';
import type { OutputOptions } from '@/lib/document/output-options';
import type { DocumentClient, DocumentState } from '@/lib/engine/client';
import { documentOf } from '@/lib/engine/connect';
import { t } from '@/lib/i18n/messages';
import { preferences } from '@/components/ui/preferences.svelte';
import { Diagnosis } from '../diagnosis/diagnosis.svelte';
import type { Notice, ViewerProps } from '../props';
import type { QueryState } from '../query/query-state.svelte';
import type { QueryResult } from '../query/result';
import { Decoding, type Reading } from '../reading/decoding.svelte';
import type { SchemaMarks } from '../schema/marks';
import type { View, ViewerSession } from '../session.svelte';

/** A document made from another whenever `make` gives a new Blob. Construct it in a component. */
class Derived {
  client = $state.raw<DocumentClient>();

  constructor(make: () => Promise<Blob> | undefined, report: (error: unknown) => void) {
    $effect(() => {
      const making = make();
      if (!making) return void (this.client = undefined);
      let wanted = true;
      making.then(
        (body) => wanted && (this.client = documentOf(body)),
        (error) => wanted && report(error),
      );
      return () => (wanted = false);
    });
    $effect(() => {
      const { client } = this;
      return () => client?.close();
    });
  }
}

/** Broken text has none: where it opens depends on its problem. */
function viewFor(reading: Reading | undefined): View | undefined {
  if (reading?.read) return 'tree';
  if (isMarkup(reading?.format)) return 'source';
  return reading?.binary ? 'raw' : undefined;
}

/**
 * Which document each view shows: the owner's, or one made from it. A view and all that works on
 * it (search, paths, links) see one document, so offsets never need translating.
 */
export class DerivedDocuments {
  keyOrder = $state<OutputOptions['keyOrder']>('source');
  formatted = $state(false);
  /** Outlives the change from one document to another. */
  view = $state<View>('tree');
  /** The user has asked for another document, whose view should take the focus. */
  used = false;
  /** The options dialog stays open while the formatted text behind it is replaced. */
  dialog: ViewerSession['dialog'];
  schemaMarks = $state.raw<SchemaMarks>();
  report: (error: unknown) => void = () => {};
  /** Loaded on first use. */
  queryBar = $state.raw<{
    Content: Component<{ viewer: ViewerSession; query: QueryState }>;
    query: QueryState;
  }>();
  result = $state.raw<QueryResult>();

  readonly diagnosis: Diagnosis;
  readonly #props: () => ViewerProps;
  readonly #decoding: () => Decoding;
  readonly #sorted: Derived;
  readonly #text: Derived;
  /** Changes when the workbench swaps the text under its client. */
  #fingerprint = $state<string>();
  #reveal = $state.raw<ViewerProps['reveal']>();

  constructor(props: () => ViewerProps) {
    this.#props = props;
    const owned = $derived(props().client);
    const hintsKey = $derived(JSON.stringify(props().hints));
    const hints = (): Hints => untrack(() => ({ ...props().hints }));
    const decoding = $derived(new Decoding(owned, hints(), this.#followReading.bind(this)));
    this.#decoding = (): Decoding => decoding;
    this.diagnosis = new Diagnosis(() => this.reading);
    const source = $derived(this.source);
    const original = $derived(props().original?.body);
    const reveal = $derived(props().reveal);
    const output = $derived(JSON.stringify(preferences.current.output));
    const active = $derived(this.formatted || this.keyOrder !== 'source');
    const fail = (error: unknown): void => {
      this.reset();
      this.report(error);
    };
    const format = (options: Partial<OutputOptions>, from = source): Promise<Blob> | undefined =>
      this.#fingerprint === undefined ? undefined : from.request('format', { options });

    $effect.pre(() => {
      const current = decoding;
      this.view = 'tree';
      this.used = false;
      return () => untrack(() => current.close());
    });
    $effect.pre(() => {
      void [decoding, hintsKey];
      return untrack(() => decoding.follow(hints()));
    });
    // The owner's offsets are those of its own document.
    $effect.pre(() => {
      void [source, reveal];
      this.reset();
      this.result = this.#reveal = undefined;
    });
    $effect(() => this.#followResult());
    $effect.pre(() => {
      const { converted, text } = decoding.shown ?? {};
      if (reveal && converted && text === owned) this.view = 'raw';
    });
    $effect(() => {
      if (!active) return void (this.#fingerprint = undefined);
      return source.subscribe(({ complete, problem }) => {
        if (problem) this.reset();
        else if (complete)
          source.request('fingerprint', {}).then((it) => (this.#fingerprint = it), fail);
      });
    });
    this.#sorted = new Derived(() => {
      const { keyOrder } = this;
      return keyOrder === 'source'
        ? undefined
        : format({ layout: 'minified', keyOrder }, this.result?.client);
    }, fail);
    this.#text = new Derived(() => {
      if (!this.formatted) return original && Promise.resolve(original);
      void output;
      return format(untrack(() => preferences.current.output));
    }, fail);
  }

  get decoding(): Decoding {
    return this.#decoding();
  }

  /** Set once the body has ended and decoding has settled, even if nothing could read it. */
  get reading(): Reading | undefined {
    return this.decoding.shown?.reading;
  }

  /** The JSON that the tree is made from: the owner's document, or what that was read as. */
  get source(): DocumentClient {
    const { repaired, shown } = this.decoding;
    return repaired ?? shown?.converted ?? shown?.text ?? this.#props().client;
  }

  /** Markup and unread binary data have no tree, not even the start of one. */
  get hasJson(): boolean {
    const { reading } = this;
    if (!reading || reading.read || this.decoding.repaired) return true;
    return !reading.binary && !isMarkup(reading.format);
  }

  /** Whether the indexer's verdict on `client` is the verdict on the document. */
  get isJudged(): boolean {
    return this.hasJson && (this.view !== 'raw' || this.client === this.source);
  }

  get client(): DocumentClient {
    const sorted = this.keyOrder === 'source' ? undefined : this.#sorted.client;
    if (this.view !== 'raw') return sorted ?? this.result?.client ?? this.source;
    return this.#text.client ?? this.decoding.shown?.text ?? this.#props().client;
  }

  /** The place in the source that a result was left for. */
  get reveal(): ViewerProps['reveal'] {
    return this.client === this.source ? this.#reveal : undefined;
  }

  /** The bytes as received. */
  get body(): Blob {
    return this.#props().original?.body ?? this.#props().client.body;
  }

  /** The same as UTF-8, or for binary input its hex dump. */
  get text(): Blob {
    return this.#props().original?.body ?? this.reading?.text ?? this.body;
  }

  /** Says how what is shown differs from what was received. */
  get notices(): Notice[] {
    const { original } = this.#props();
    const inText = this.view === 'raw';
    const notices: Notice[] = [];
    if (original && (!inText || this.formatted)) {
      notices.push({ id: 'original', level: 'info', text: original.label });
    }
    const change = inText ? this.formatted && 'formatted' : this.keyOrder;
    if (!change || change === 'source') return notices;
    const { client } = inText ? this.#text : this.#sorted;
    const text = client ? t(`output.shown.${change}`) : t('viewer.formatting');
    const action = { label: t('output.showOriginal'), run: (): void => this.reset() };
    return [...notices, { id: 'derived', level: 'info', text, action }];
  }

  /** The status of `client` as the user is to know it. */
  statusOf(status: DocumentState): DocumentState {
    if (this.decoding.withholds(status)) return { ...status, complete: false, problem: undefined };
    return this.isJudged ? status : { ...status, problem: undefined };
  }

  /** Whether a value of the tree stands for a record that could not be read. */
  isBadRecord(offset: number): boolean {
    const { shown } = this.decoding;
    return this.client === shown?.converted && shown.reading.badRecords?.includes(offset) === true;
  }

  showRepaired(json: Blob): void {
    this.used = true;
    this.decoding.repair(json);
    this.view = 'tree';
  }

  showResult(json: Blob, about: Omit<QueryResult, 'client'>): void {
    this.reset();
    this.used = true;
    this.result = { ...about, client: documentOf(json) };
    if (this.view === 'raw' || this.view === 'headers') this.view = 'tree';
  }

  leaveResult(reveal?: ViewerProps['reveal']): void {
    if (!this.result) return;
    this.reset();
    this.used = true;
    this.result = undefined;
    this.#reveal = reveal;
  }

  undoRepair(): void {
    this.used = true;
    this.decoding.repair();
  }

  reset(): void {
    this.keyOrder = 'source';
    this.formatted = false;
    this.dialog = undefined;
  }

  /** Drops the result when an edit outdates it, which leaves the focus in the editor. */
  #followResult(): (() => void) | undefined {
    const { result, source } = this;
    if (!result) return undefined;
    const unsubscribe = source.subscribe(() => {
      if (source.body === result.sourceBody) return;
      this.leaveResult();
      this.used = false;
    });
    return () => {
      unsubscribe();
      result.client.close();
    };
  }

  /** A new kind of reading opens in its own view. An edit leaves the focus in the editor. */
  #followReading(previous: Reading | undefined, edited: boolean): void {
    if (edited) this.used = false;
    const view = viewFor(this.reading);
    const changed = previous ? view !== viewFor(previous) : !this.used || this.view === 'tree';
    if (changed && view && this.view !== 'headers') this.view = view;
    else if (!view && this.view === 'source') this.view = 'raw';
  }
}
