import { HighlightStyle, syntaxHighlighting } from '@codemirror/language';
import type { Extension } from '@codemirror/state';
import { EditorView } from '@codemirror/view';
import { tags } from '@lezer/highlight';

const tokens = HighlightStyle.define([
  { tag: tags.propertyName, color: 'var(--json-key)' },
  { tag: tags.string, color: 'var(--json-string)' },
  { tag: tags.number, color: 'var(--json-number)' },
  { tag: [tags.bool, tags.null], color: 'var(--json-keyword)' },
  { tag: tags.punctuation, color: 'var(--json-punctuation)' },
]);

const control = {
  border: '1px solid var(--border)',
  borderRadius: 'var(--radius)',
  background: 'var(--raised)',
  color: 'var(--text)',
  font: 'var(--size-small) var(--font-text)',
};

const frame = EditorView.theme({
  '&': { blockSize: '100%' },
  '&.cm-focused, .cm-content:focus-visible': { outline: 'none' },
  '.cm-scroller': {
    font: 'var(--size-code) / var(--line-code) var(--font-code)',
    fontVariantLigatures: 'none',
    scrollbarColor: 'var(--thumb) transparent',
  },
  '.cm-content': { paddingBlock: '8px', caretColor: 'var(--text)' },
  '.cm-placeholder': { color: 'var(--muted)', unicodeBidi: 'plaintext' },
  '.cm-specialChar': { color: 'var(--warning)' },
  '.cm-gutters': { border: 'none', background: 'var(--background)', color: 'var(--muted)' },
  '.cm-lineNumbers .cm-gutterElement': { minInlineSize: '36px', paddingInlineEnd: '8px' },
  '.cm-activeLineGutter': { background: 'none' },
  '&.cm-focused .cm-activeLineGutter': { color: 'var(--accent)' },
  '&.cm-focused .cm-matchingBracket': { background: 'var(--selected)' },
  '.cm-searchMatch': { background: 'var(--warning-surface)', outline: '1px solid var(--warning)' },
  '.cm-searchMatch-selected': { background: 'var(--text-selection)' },
  '.cm-lintRange-error': {
    background: 'var(--error-surface)',
    textDecoration: 'underline wavy var(--error)',
    textDecorationSkipInk: 'none',
  },
  '.cm-lintRange-warning': {
    background: 'var(--warning-surface)',
    textDecoration: 'underline dotted var(--warning)',
  },
  '.cm-lintPoint:after': { borderBottomColor: 'var(--error)' },
  '.cm-tooltip': { ...control, maxInlineSize: '360px', boxShadow: 'var(--shadow)' },
  '.cm-panels': { borderColor: 'var(--border)', background: 'var(--surface)', color: 'inherit' },
  '.cm-button, .cm-button:active, .cm-textfield': control,
  '.cm-panel.cm-search input[type=checkbox]': { verticalAlign: 'middle' },
  '.cm-panel.cm-search [name=close]': { color: 'var(--muted)' },
});

/** Every colour is one of Theme's, so light and dark need no switching here. */
export const editorTheme: Extension = [frame, syntaxHighlighting(tokens)];
