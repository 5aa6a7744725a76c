import { untrack, type Component } from 'svelte';
import { isMarkup } from '@/lib/decode/markup';
import type { Problem } from '@/lib/document/problem';
import type { MatchPlace } from '@/lib/document/search/place';
import { documentOf } from '@/lib/engine/connect';
import {
  hasEnded,
  isAbort,
  type DocumentState,
  type JsonDocument,
} from '@/lib/engine/json-document';
import { t } from '@/lib/i18n/messages';
import { DocumentStack, type StackOwner } from '@/lib/viewer/document-stack';
import type { Layers } from '@/lib/viewer/layers';
import { Listeners } from '@/lib/viewer/listeners';
import type { Origin } from '@/lib/viewer/origin';
import { isCutShort, type Reading } from '@/lib/viewer/reading';
import type { TreePlace } from '@/lib/viewer/tree-place';
import { JobRun } from '@/components/ui/job-run.svelte';
import { preferences } from '@/components/ui/preferences.svelte';
import { TextSelection } from './output/text-selection.svelte';
import { TextState } from './raw/text-state.svelte';
import type { SchemaMarks } from './schema/marks';
import { wholeScope, type Scope } from './tools/scope';
import { TreeState } from './tree/tree-state.svelte';
import { Toasts, type ToastLevel } from '@/components/ui/toasts.svelte';

/** The id of a row in the table of views. */
export type View = string;

/** Someone who has watched the tree grow for this long is reading it. */
const READING_MS = 1000;

/** What every dialog of the viewer is given. It renders a `ui/Dialog.svelte`. */
export interface DialogProps {
  viewer: ViewerSession;
  onclose: () => void;
}

export interface Surface {
  /** The viewer is the whole page: it takes the focus, and hears shortcuts wherever that is. */
  ownsPage?: boolean;
  /** The view takes the focus when it appears. By default, only where it owns the page. */
  takesFocus?: boolean;
}

/** A feature's state that lasts as long as the session, such as the search. See `part`. */
type Part<Instance> = new (viewer: ViewerSession) => Instance;

/**
 * One reader's view, place and dialogs, which outlive the documents that they show. Every change
 * ends in `#update`, which tells the features that listen to `changes`.
 */
export class ViewerSession {
  readonly ownsPage: boolean;
  readonly stack: DocumentStack;
  readonly tree: TreeState;
  readonly text: TextState;
  readonly selection = new TextSelection();
  readonly toasts = new Toasts();
  readonly decoding = new JobRun();
  /** Told when the layers, the status, the view or the scope may have changed. */
  readonly changes = new Listeners();
  origin: Origin;
  layers: Layers;
  /** Of the document that the view shows. */
  status: DocumentState;
  /** A view takes the focus when it appears. */
  wantsFocus = $state(false);
  /** The tree is not painted yet, so that its top does not flash before a stored place. */
  isReturning = $state(false);
  dialog = $state.raw<{ Content: Component<DialogProps>; props: object }>();
  /** Shown under the toolbar, as the query bar is. */
  bar = $state.raw<Component<{ viewer: ViewerSession }>>();
  schemaMarks = $state.raw<SchemaMarks>();
  /** The search's current match, if it lies in the long token that starts at `token`. */
  placedMatch = $state.raw<MatchPlace & { token: number }>();

  readonly #takesFocus: boolean;
  readonly #parts: { close?(): void }[] = [];
  readonly #stopFollowingOutput: () => void;
  #view = $state<View>('tree');
  /** The user or a link has chosen the view, which the body's first reading must not undo. */
  #viewIsChosen = false;
  #chosenNode = $state.raw<Scope>();
  #wholeScope = $state.raw<Scope>();
  /** Where the reader was in the source when a result took its place. */
  #placeInSource: Promise<TreePlace | undefined> | undefined;
  #subscriptions: (() => void)[] = [];
  #textKind: 'raw' | 'formatted' | 'source' = 'raw';
  #hadProblem = false;
  #growingSince: number | undefined;
  #isReading = false;
  /** A byte to reveal as soon as the indexer has passed it. */
  #awaitedByte: number | undefined;

  /** The session owns each document that it is given, and closes it. */
  constructor(document: JsonDocument, origin: Origin, surface: Surface = {}) {
    const report = (error: unknown): void => this.report(error);
    this.ownsPage = surface.ownsPage ?? false;
    this.wantsFocus = this.#takesFocus = surface.takesFocus ?? this.ownsPage;
    this.origin = $state.raw(origin);
    this.stack = new DocumentStack(document, origin.hints ?? {}, {
      open: documentOf,
      decode: (params, signal) => this.#decode(params, signal),
      changed: (layers, previous) => this.#takeLayers(layers, previous),
      report,
    });
    this.layers = $state.raw(this.stack.layers);
    this.status = $state.raw(this.layers.statusOf(document));
    this.tree = new TreeState(document, report);
    this.text = new TextState(document, report);
    this.#stopFollowingOutput = preferences.changes.watch(
      () => JSON.stringify(preferences.current.output),
      () => this.layers.formatting && this.stack.format(preferences.current.output),
    );
    this.#listen();
    this.stack.start();
  }

  get view(): View {
    return this.#view;
  }

  /** What the view shows. */
  get document(): JsonDocument {
    return this.#view === 'raw' ? this.layers.inRaw : this.layers.inTree;
  }

  get failed(): boolean {
    return this.status.failure !== undefined;
  }

  get hasTree(): boolean {
    return !this.failed && this.layers.hasJson && (this.status.rows > 0 || !this.status.problem);
  }

  /** The whole body is here, and is JSON. */
  get isWhole(): boolean {
    return this.status.complete && !this.status.problem && this.hasTree;
  }

  get chosenNode(): Scope | undefined {
    return this.#chosenNode;
  }

  /** What the tools work on. Absent while the document is arriving, or if it is not JSON. */
  get scope(): Scope | undefined {
    return this.#chosenNode ?? this.#wholeScope;
  }

  /** Shows a document that has nothing to do with the last, from its start. */
  open(document: JsonDocument, origin: Origin): void {
    this.origin = origin;
    this.wantsFocus = this.#takesFocus;
    this.#view = 'tree';
    this.#viewIsChosen = this.#hadProblem = false;
    this.#placeInSource = this.#awaitedByte = this.dialog = undefined;
    this.tree.open(document);
    this.text.open(document, 'start');
    this.stack.open(document, origin.hints ?? {});
  }

  /** Shows another version of the document, with the view, the folds and the place as they are. */
  replace(document: JsonDocument): void {
    this.wantsFocus = this.#takesFocus;
    this.stack.replace(document);
  }

  describe(change: Partial<Origin>): void {
    this.origin = { ...this.origin, ...change };
    if (change.hints) this.stack.reread({ hints: change.hints });
  }

  /** The session's one instance of a feature's state, made on first use and closed with it. */
  part<Instance extends object>(Part: Part<Instance>): Instance {
    let part = this.#parts.find((each) => each instanceof Part);
    if (!part) this.#parts.push((part = untrack(() => new Part(this))));
    return part as Instance;
  }

  /** Changes the view at the user's wish. Unless told otherwise, the view takes the focus. */
  show(view: View, { takesFocus = true } = {}): void {
    this.wantsFocus = takesFocus;
    this.#viewIsChosen = true;
    this.#view = view;
    this.#update();
    if (takesFocus) (view === 'tree' ? this.tree : this.text).list.viewport?.focus();
  }

  /** Narrows the tools to one node, or gives them the whole document again. */
  chooseNode(node: Scope | undefined): void {
    this.#chosenNode = node;
    this.#update();
  }

  /** Leaves the focus where it is. Only the raw view reaches what lies beyond the tree's end. */
  revealByte(offset: number): void {
    if (this.failed) return;
    const { problem, bytes, received, paused } = this.status;
    const isAhead = !problem && offset >= bytes && bytes < received;
    this.#awaitedByte = undefined;
    if (offset >= (problem?.offset ?? Infinity) || (isAhead && paused)) {
      this.show('raw', { takesFocus: false });
    }
    if (isAhead && this.#view === 'tree') this.#awaitedByte = offset;
    else (this.#view === 'tree' ? this.tree : this.text).revealByte(offset);
  }

  /** Reveals a byte of the body as its owner gave it, which takes back whatever was made from that. */
  revealReceived(offset: number): void {
    this.stack.setResult(undefined);
    this.stack.sort('source');
    this.stack.format(undefined);
    if (this.layers.converted) this.show('raw', { takesFocus: false });
    if (this.document === this.layers.received) this.revealByte(offset);
  }

  /** Dialogs load on first use: pass the `import()` of the component. */
  async openDialog<Props extends object>(
    loading: Promise<{ default: Component<DialogProps & Props> }>,
    props: Props,
  ): Promise<void> {
    this.dialog = { Content: (await loading).default as Component<DialogProps>, props };
  }

  noteReading(): void {
    this.#isReading = true;
  }

  say(text: string, level?: ToastLevel): void {
    this.toasts.say(text, level);
  }

  report(error: unknown): void {
    const cause = error instanceof Error ? error.message : String(error);
    // A failed engine refuses every request, and has its own banner.
    if (isAbort(error) || this.layers.documents.some(({ state }) => state.failure === cause))
      return;
    this.say(t('viewer.commandFailed', { cause }), 'error');
  }

  close(): void {
    for (const stop of [this.#stopFollowingOutput, ...this.#subscriptions]) stop();
    for (const part of [...this.#parts, this.tree, this.text, this.stack]) part.close?.();
  }

  #decode: StackOwner['decode'] = async (params, signal) => {
    const run = this.decoding;
    signal.addEventListener('abort', () => run.reset());
    // A web page's own script cannot hold a spool, and has its body in memory anyway.
    const hasStorage = globalThis.location?.protocol === 'chrome-extension:';
    const spool = hasStorage ? await (await import('@/lib/engine/spool')).holdSpool() : undefined;
    const result = signal.aborted
      ? undefined
      : await run.start('decode', { ...params, spool: spool?.name });
    if (result && !signal.aborted) return { ...result, release: spool?.release };
    spool?.release();
    return { skipped: { reason: run.failure ? 'fault' : 'cancelled', cause: run.cause } };
  };

  #takeLayers(layers: Layers, previous: Layers): void {
    this.layers = layers;
    const { tree } = this;
    if (layers.inTree !== previous.inTree) {
      this.#chosenNode = this.#growingSince = undefined;
      this.#isReading = false;
    }
    if (layers.inTree !== tree.wanted) tree.open(layers.inTree, this.#placeFor(layers, previous));
    if (layers.reading !== previous.reading) this.#followReading(layers.reading, previous.reading);
    this.#listen();
  }

  /** A result opens at its start, and leaving it returns to where the reader was. */
  #placeFor({ result }: Layers, previous: Layers): Promise<TreePlace | undefined> | undefined {
    if (result?.document === previous.result?.document) return this.tree.place();
    if (!previous.result) this.#placeInSource = this.tree.place();
    return result ? undefined : this.#placeInSource;
  }

  /** A new kind of reading opens in its own view. */
  #followReading(reading: Reading | undefined, previous: Reading | undefined): void {
    if (!reading) return;
    const view = viewFor(reading);
    const isNew = previous ? view !== viewFor(previous) : !this.#viewIsChosen;
    if (isNew && view && this.#view !== 'headers') this.#view = view;
    else if (view !== this.#view && ['source', 'markdown'].includes(this.#view))
      this.#view = view ?? 'raw';
  }

  #listen(): void {
    for (const unsubscribe of this.#subscriptions) unsubscribe();
    let listening = false;
    this.#subscriptions = this.layers.documents.map((it) =>
      it.subscribe(() => listening && this.#update()),
    );
    listening = true;
    this.#update();
  }

  #update(): void {
    const { layers } = this;
    const inTree = layers.statusOf(layers.inTree);
    if (inTree.bytes > 0 && !hasEnded(layers.inTree.state)) {
      this.#isReading ||= Date.now() - (this.#growingSince ??= Date.now()) >= READING_MS;
    }
    this.#chooseText();
    if (inTree.problem && !this.#hadProblem) this.#meet(inTree.problem, inTree.rows > 0);
    this.#hadProblem = inTree.problem !== undefined;
    if (this.document.state.failure !== undefined) this.#view = 'raw';

    this.status = layers.statusOf(this.document);
    const isWhole = inTree.complete && !inTree.problem && layers.hasJson && !this.failed;
    const body = isWhole ? layers.inTree.body : undefined;
    if (body !== this.#wholeScope?.body) this.#wholeScope = body && wholeScope(layers.inTree);
    if (this.#view === 'tree') this.tree.follow(inTree);
    else if (this.#view === 'raw' || this.#view === 'source') this.text.follow(this.status);

    if (this.status.paused) this.#awaitedByte = undefined;
    if (this.#awaitedByte !== undefined) this.revealByte(this.#awaitedByte);
    this.changes.notify();
  }

  /** The raw view and the source view share one list of lines. */
  #chooseText(): void {
    const { layers, text } = this;
    const kind = this.#view === 'source' ? 'source' : layers.formatted ? 'formatted' : 'raw';
    const kinds = [kind, this.#textKind];
    const keeps = kinds.includes('formatted') ? 'path' : kind === this.#textKind ? 'line' : 'start';
    const wanted = kind === 'source' ? layers.inTree : layers.inRaw;
    if (wanted !== text.wanted) text.open(wanted, keeps);
    this.#textKind = kind;
    const { failure } = layers.reading ?? {};
    const fault = failure?.line ? failure.start : layers.statusOf(wanted).problem?.offset;
    text.markFault(kind === 'raw' ? fault : undefined);
  }

  /** Shows where a problem is, unless the user is reading the rows before it. */
  #meet(problem: Problem, hasRows: boolean): void {
    const ownerExplains =
      isCutShort(problem) && this.origin.notices?.some(({ level }) => level !== 'info');
    if (hasRows && (ownerExplains || this.#isReading)) return;
    this.#view = 'raw';
    this.text.revealByte(this.text.mark ?? problem.offset);
  }
}

/** Broken text has none: where it opens depends on its problem. */
function viewFor({ read, format, binary }: Reading): View | undefined {
  if (read) return 'tree';
  if (isMarkup(format)) return format === 'markdown' ? format : 'source';
  return binary ? 'raw' : undefined;
}
