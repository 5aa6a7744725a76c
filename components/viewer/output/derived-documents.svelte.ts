import { untrack } from 'svelte';
import type { OutputOptions } from '../../../lib/document/output-options';
import type { DocumentClient } from '../../../lib/engine/client';
import { openDocument } from '../../../lib/engine/connect';
import { t } from '../../../lib/platform/messages';
import { preferences } from '../../ui/preferences.svelte';
import type { Notice, ViewerProps } from '../props';
import type { View, ViewerState } from '../viewer-state.svelte';

/** A document made from another whenever `make` gives a new Blob. Construct it in a component. */
class Derived {
  client = $state.raw<DocumentClient>();

  constructor(make: () => Promise<Blob> | undefined, report: (error: unknown) => void) {
    $effect(() => {
      const making = make();
      if (!making) return void (this.client = undefined);
      let wanted = true;
      making.then(
        (body) => wanted && this.#open(body),
        (error) => wanted && report(error),
      );
      return () => (wanted = false);
    });
    $effect(() => {
      const { client } = this;
      return () => client?.close();
    });
  }

  #open(body: Blob): void {
    const client = openDocument();
    client.append(body);
    client.finish();
    this.client = client;
  }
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
  dialog: ViewerState['dialog'];
  report: (error: unknown) => void = () => {};

  readonly #props: () => ViewerProps;
  readonly #sorted: Derived;
  readonly #text: Derived;
  /** Changes when the workbench swaps the text under its client. */
  #fingerprint = $state<string>();

  constructor(props: () => ViewerProps) {
    this.#props = props;
    const source = $derived(props().client);
    const original = $derived(props().original?.body);
    const reveal = $derived(props().reveal);
    const output = $derived(JSON.stringify(preferences.current.output));
    const active = $derived(this.formatted || this.keyOrder !== 'source');
    const fail = (error: unknown): void => {
      this.reset();
      this.report(error);
    };
    const format = (options: Partial<OutputOptions>): Promise<Blob> | undefined =>
      this.#fingerprint === undefined ? undefined : source.request('format', { options });

    $effect.pre(() => {
      void source;
      this.view = 'tree';
      this.used = false;
    });
    // The owner's offsets are those of its own document.
    $effect.pre(() => {
      void [source, reveal];
      this.reset();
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
      return keyOrder === 'source' ? undefined : format({ layout: 'minified', keyOrder });
    }, fail);
    this.#text = new Derived(() => {
      if (!this.formatted) return original && Promise.resolve(original);
      void output;
      return format(untrack(() => preferences.current.output));
    }, fail);
  }

  /** The owner's document. */
  get source(): DocumentClient {
    return this.#props().client;
  }

  get client(): DocumentClient {
    return (this.view === 'raw' ? this.#text : this.#sorted).client ?? this.source;
  }

  /** The bytes as received. */
  get body(): Blob {
    return this.#props().original?.body ?? this.source.body;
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
    const text = this.client === this.source ? t('viewer.formatting') : t(`output.shown.${change}`);
    const action = { label: t('output.showOriginal'), run: (): void => this.reset() };
    return [...notices, { id: 'derived', level: 'info', text, action }];
  }

  reset(): void {
    this.keyOrder = 'source';
    this.formatted = false;
    this.dialog = undefined;
  }
}
