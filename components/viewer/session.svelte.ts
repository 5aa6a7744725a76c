import type { Component } from 'svelte';
import type { Problem } from '@/lib/document/problem';
import type { DocumentClient, DocumentState } from '@/lib/engine/client';
import { t } from '@/lib/i18n/messages';
import { FollowState } from './follow/follow-state.svelte';
import type { DerivedDocuments } from './output/derived-documents.svelte';
import { TextSelection } from './output/text-selection.svelte';
import type { ViewerProps } from './props';
import { isCutShort } from '@/lib/viewer/worth-decoding';
import { SearchState } from './search/search-state.svelte';
import { TextState } from './raw/text-state.svelte';
import { wholeScope, type Scope } from './tools/scope';
import { TreeState } from './tree/tree-state.svelte';

/** The id of a row in the table of views. */
export type View = string;

/** While a body arrives, fetching rows more often than this would only slow the indexer. */
const REFRESH_MS = 120;
/** Far into a body, a reader at the top gains nothing from a refresh but a shorter thumb. */
const LATE_REFRESH = { fromRows: 100_000, ms: 500 };
/** Someone who has had the tree for this long is reading it. */
const READING_MS = 1000;
const TOAST_MS = { info: 2500, error: 8000 };

/** What every dialog of the viewer is given. It renders a `ui/Dialog.svelte`. */
export interface DialogProps {
  viewer: ViewerSession;
  onclose: () => void;
}

/** One document on screen: what the commands act on. */
export class ViewerSession {
  readonly client: DocumentClient;
  readonly tree: TreeState;
  readonly text: TextState;
  readonly documents: DerivedDocuments;
  readonly follow = new FollowState();
  readonly selection = new TextSelection();
  readonly search: SearchState = new SearchState(this);
  status: DocumentState;
  /** The view takes the focus when it appears. */
  wantsFocus = $state(false);
  toast = $state.raw<{ level: 'info' | 'error'; text: string }>();
  dialog = $state.raw<{ Content: Component<DialogProps>; props: object }>();
  chosenNode = $state.raw<Scope>();

  readonly #props: () => ViewerProps;
  #previous: DocumentState | undefined;
  #rechecks = 0;
  #changed = Promise.withResolvers<void>();
  /** Changes when the workbench swaps the text under its client. */
  #wholeScope = $state.raw<Scope>();
  #readingFrom = Infinity;
  /** A byte to reveal as soon as the indexer has passed it. */
  #awaitedByte: number | undefined;
  #refreshTimer: ReturnType<typeof setTimeout> | undefined;
  #toastTimer: ReturnType<typeof setTimeout> | undefined;

  constructor(props: () => ViewerProps, documents: DerivedDocuments) {
    this.documents = documents;
    this.dialog = documents.dialog;
    documents.report = (error): void => this.report(error);
    this.#props = props;
    this.client = props().client;
    this.status = $state.raw(documents.statusOf(this.client.state));
    this.wantsFocus = (props().takesFocus ?? props().ownsPage) || documents.used;
    this.tree = new TreeState(this.client, (error) => this.report(error));
    this.text = new TextState(
      this.client,
      () => this.#mark,
      (error) => this.report(error),
    );
  }

  get props(): ViewerProps {
    return this.#props();
  }

  get view(): View {
    return this.documents.view;
  }

  set view(view: View) {
    this.documents.view = view;
  }

  get failed(): boolean {
    return this.status.failure !== undefined;
  }

  get hasTree(): boolean {
    return !this.failed && this.documents.hasJson && (this.status.rows > 0 || !this.status.problem);
  }

  /** The whole body is here, and is JSON. */
  get isWhole(): boolean {
    return this.status.complete && !this.status.problem && this.hasTree;
  }

  /** What the tools work on. Absent while the document is arriving, or if it is not JSON. */
  get scope(): Scope | undefined {
    return this.chosenNode ?? this.#wholeScope;
  }

  /** Follows the document until the returned function is called. */
  start(): () => void {
    const unsubscribe = this.client.subscribe(() => this.#follow());
    return () => {
      unsubscribe();
      clearTimeout(this.#refreshTimer);
      clearTimeout(this.#toastTimer);
    };
  }

  /** Call when decoding may have changed what the status means. */
  recheck(): void {
    const { complete, problem } = this.documents.statusOf(this.client.state);
    if (complete === this.status.complete && problem === this.status.problem) return;
    this.#rechecks++;
    this.#follow();
  }

  nextStatus(): Promise<void> {
    return this.#changed.promise;
  }

  /** Changes the view at the user's wish. */
  show(view: View): void {
    const { client } = this.documents;
    this.wantsFocus = true;
    this.view = view;
    if (this.documents.client !== client) this.documents.used = true;
    this.#refresh();
  }

  showProblem(): void {
    this.show('raw');
    const { diagnosis } = this.documents;
    if (diagnosis.firstError) diagnosis.choose(diagnosis.firstError.start);
    else if (this.status.problem) this.text.revealByte(this.status.problem.offset);
  }

  /** Leaves the focus where it is. Only the raw view reaches what lies beyond the tree's end. */
  revealByte(offset: number): void {
    if (this.failed) return;
    const { problem, bytes, received, paused } = this.status;
    const isAhead = !problem && offset >= bytes && bytes < received;
    if (offset >= (problem?.offset ?? Infinity) || (isAhead && paused)) this.view = 'raw';
    this.#awaitedByte = isAhead && this.view === 'tree' ? offset : undefined;
    if (this.#awaitedByte !== undefined) return;
    (this.view === 'tree' ? this.tree : this.text).revealByte(offset);
  }

  /** Dialogs load on first use: pass the `import()` of the component. */
  async openDialog<Props extends object>(
    loading: Promise<{ default: Component<DialogProps & Props> }>,
    props: Props,
  ): Promise<void> {
    this.dialog = { Content: (await loading).default as Component<DialogProps>, props };
  }

  noteReading(): void {
    this.#readingFrom = 0;
  }

  say(text: string, level: 'info' | 'error' = 'info'): void {
    this.toast = { level, text };
    clearTimeout(this.#toastTimer);
    this.#toastTimer = setTimeout(() => (this.toast = undefined), TOAST_MS[level]);
  }

  report(error: unknown): void {
    // A failed engine refuses every request, and has its own banner.
    if (this.failed && error instanceof Error && error.message === this.status.failure) return;
    const cause = error instanceof Error ? error.message : String(error);
    this.say(t('viewer.commandFailed', { cause }), 'error');
  }

  get #mark(): number | undefined {
    const failure = this.documents.reading?.failure;
    const { mark } = this.documents.diagnosis;
    if (mark !== undefined && !this.documents.formatted) return mark;
    return failure?.line ? failure.start : this.status.problem?.offset;
  }

  #follow(): void {
    // A view whose document has been replaced is about to go, and must decide nothing.
    if (this.documents.client !== this.client) return;
    const status = this.documents.statusOf(this.client.state);
    this.status = { ...status, revision: status.revision + this.#rechecks };
    this.#followScope();
    this.#react(this.status, this.#previous);
    this.#previous = this.status;
    if (status.paused) this.#awaitedByte = undefined;
    if (this.#awaitedByte !== undefined) this.revealByte(this.#awaitedByte);
    this.#changed.resolve();
    this.#changed = Promise.withResolvers();
  }

  #followScope(): void {
    const body = this.isWhole ? this.client.body : undefined;
    if (body === this.#wholeScope?.body) return;
    if (this.#wholeScope) this.chosenNode = undefined;
    this.#wholeScope = body && wholeScope(this.client);
  }

  #react(status: DocumentState, previous?: DocumentState): void {
    if (status.failure !== undefined) {
      this.view = 'raw';
      if (previous?.failure === undefined) this.text.doWithoutEngine();
      return this.#refreshSoon();
    }
    if (status.revision === (previous?.revision ?? 0)) return;
    if (status.rows > 0) this.#readingFrom = Math.min(this.#readingFrom, Date.now() + READING_MS);
    if (status.problem && !previous?.problem) this.#meet(status.problem);
    const firstRows = this.view === 'tree' && this.tree.list.page.total === 0;
    if (firstRows || (status.complete && !previous?.complete)) this.#refresh();
    else this.#refreshSoon();
  }

  #meet(problem: Problem): void {
    const ownerExplains =
      isCutShort(problem) && this.props.notices?.some(({ level }) => level !== 'info');
    const stays = this.hasTree && (ownerExplains || Date.now() >= this.#readingFrom);
    if (stays) return;
    this.view = 'raw';
    this.text.revealByte(this.#mark ?? problem.offset);
  }

  #refreshSoon(): void {
    const { complete, rows } = this.status;
    const atTop = this.view === 'tree' && this.tree.list.page.from === 0;
    const late = !complete && atTop && rows >= LATE_REFRESH.fromRows;
    this.#refreshTimer ??= setTimeout(() => this.#refresh(), late ? LATE_REFRESH.ms : REFRESH_MS);
  }

  #refresh(): void {
    clearTimeout(this.#refreshTimer);
    this.#refreshTimer = undefined;
    (this.view === 'tree' ? this.tree : this.text).refresh();
  }
}
