import { defaultKeymap, history, historyKeymap, isolateHistory, undo } from '@codemirror/commands';
import { json } from '@codemirror/lang-json';
import { bidiIsolates, bracketMatching, indentOnInput } from '@codemirror/language';
import { setDiagnostics, type Diagnostic } from '@codemirror/lint';
import { search, searchKeymap } from '@codemirror/search';
import { EditorState, type Extension } from '@codemirror/state';
import {
  EditorView,
  highlightActiveLineGutter,
  highlightSpecialChars,
  keymap,
  lineNumbers,
  placeholder,
  type ViewUpdate,
} from '@codemirror/view';
import type { LocatedFinding } from '@/lib/decode/diagnose/locate';
import { t } from '@/lib/i18n/messages';
import { fixOf, sentenceOf } from '../viewer/diagnosis/wording';
import { lineEndingOf } from './editor-text';
import { editorTheme } from './editor-theme';
import type { Mark } from './versions.svelte';
import { describeProblem } from './problem-text';

interface EditorOptions {
  parent: HTMLElement;
  text: string;
  /** `unrelated` when a paste has replaced all of the text. */
  onEdit: (text: string, unrelated: boolean) => void;
  onFormat?: () => void;
  /** For an editor that is one field of a form. It has no placeholder. */
  label?: string;
  /** True unless it is given. */
  isJson?: boolean;
}

const PHRASES = {
  Find: t('workbench.search.find'),
  Replace: t('workbench.search.replaceWith'),
  next: t('workbench.search.next'),
  previous: t('workbench.search.previous'),
  all: t('workbench.search.all'),
  'match case': t('workbench.search.matchCase'),
  regexp: t('workbench.search.regexp'),
  'by word': t('workbench.search.byWord'),
  replace: t('workbench.search.replace'),
  'replace all': t('workbench.search.replaceAll'),
  close: t('workbench.search.close'),
};

/** CodeMirror, behind the little that the workbench asks of it. Import this module lazily. */
export class Editor {
  readonly #view: EditorView;

  constructor(options: EditorOptions) {
    const { parent, text } = options;
    this.#view = new EditorView({ parent, doc: text, extensions: extensionsFor(options) });
  }

  /** Replaces the text, as one step to undo. */
  replace(text: string): void {
    const { doc } = this.#view.state;
    if (text === doc.toString()) return;
    this.#view.dispatch({
      changes: { from: 0, to: doc.length, insert: text },
      selection: { anchor: 0 },
      scrollIntoView: true,
      annotations: isolateHistory.of('full'),
    });
  }

  undo(): void {
    undo(this.#view);
    this.focus();
  }

  /** The indexer's mark stands in where there are no findings, as for a text that is too deep. */
  showMarks(findings: LocatedFinding[], mark: Mark | undefined): void {
    const { state } = this.#view;
    const diagnostics = findings.map((finding) => diagnosticOfFinding(finding, state));
    if (mark && findings.length === 0) diagnostics.push(diagnosticOf(mark, state));
    this.#view.dispatch(setDiagnostics(state, diagnostics));
  }

  goTo(position: number): void {
    const anchor = Math.min(position, this.#view.state.doc.length);
    this.#view.dispatch({ selection: { anchor }, scrollIntoView: true });
    this.focus();
  }

  focus(): void {
    this.#view.focus();
  }

  destroy(): void {
    this.#view.destroy();
  }
}

function extensionsFor(options: EditorOptions): Extension {
  const { text, onEdit, onFormat, label, isJson = true } = options;
  const lineEnding = lineEndingOf(text);
  function format(): boolean {
    onFormat?.();
    return onFormat !== undefined;
  }
  return [
    lineNumbers(),
    highlightActiveLineGutter(),
    highlightSpecialChars(),
    history(),
    isJson ? json() : [],
    bracketMatching(),
    indentOnInput(),
    bidiIsolates(),
    search({ top: true }),
    label ? [] : placeholder(t('workbench.placeholder')),
    keymap.of([{ key: 'Shift-Alt-f', run: format }, ...defaultKeymap]),
    keymap.of([...historyKeymap, ...searchKeymap]),
    editorTheme,
    EditorState.phrases.of(PHRASES),
    EditorView.lineWrapping,
    EditorView.contentAttributes.of({
      'aria-label': label ?? t('workbench.editorLabel'),
      tabindex: '0',
    }),
    EditorView.updateListener.of((update) => {
      const { doc } = update.state;
      if (update.docChanged)
        onEdit(doc.sliceString(0, doc.length, lineEnding), pastesOverAll(update));
    }),
  ];
}

function pastesOverAll({ transactions, changes, startState }: ViewUpdate): boolean {
  let removed = 0;
  changes.iterChangedRanges((from, to) => (removed += to - from));
  const pasted = transactions.some((each) => each.isUserEvent('input.paste'));
  return pasted && removed === startState.doc.length;
}

function diagnosticOf({ problem, position }: Mark, { doc }: EditorState): Diagnostic {
  const from = Math.min(position, doc.length);
  const [character = ''] = doc.sliceString(from, Math.min(from + 2, doc.lineAt(from).to));
  const to = from + character.length;
  return { from, to, severity: 'error', message: describeProblem(problem) };
}

function diagnosticOfFinding(finding: LocatedFinding, { doc }: EditorState): Diagnostic {
  return {
    from: Math.min(finding.position, doc.length),
    to: Math.min(finding.endPosition, doc.length),
    severity: finding.severity === 'error' ? 'error' : 'warning',
    message: `${sentenceOf(finding)} ${fixOf(finding)}`,
    source: finding.code,
  };
}
