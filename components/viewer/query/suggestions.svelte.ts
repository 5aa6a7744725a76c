import type { Path } from '@/lib/document/path';
import { t } from '@/lib/i18n/messages';
import { forgetQueries, pastQueries } from '@/lib/storage/query-history';
import { stemOf, withKey, type LanguageId } from '@/lib/tools/query/completion';
import { keysAt } from '@/lib/viewer/key-suggestions';
import { LANGUAGES } from './languages';
import type { QueryState } from './query-state.svelte';

const MAX_OPTIONS = 50;

interface Option {
  text: string;
  detail?: string;
  isAction?: boolean;
  choose: () => void;
}

/** The list under the query: the keys that could come next, or recent queries. */
export class Suggestions {
  options = $state.raw<Option[]>([]);
  label = $state('');
  /** -1 until an arrow key picks one, so that Enter runs what was typed. */
  active = $state(-1);
  readonly #query: QueryState;
  /** An answer to any but the latest request is dropped. */
  #request = 0;

  constructor(query: QueryState) {
    this.#query = query;
  }

  close(): void {
    this.#request++;
    this.options = [];
    this.active = -1;
  }

  step(by: 1 | -1): void {
    const places = this.options.length + 1;
    this.active = ((this.active + 1 + by + places) % places) - 1;
  }

  choose(index: number): void {
    const option = this.options[index];
    this.close();
    option?.choose();
  }

  async offerKeys(): Promise<void> {
    const { input, language, viewer } = this.#query;
    this.close();
    const request = this.#request;
    const { value: text, selectionStart } = input!;
    const caret = selectionStart ?? text.length;
    const stem = stemOf(language, text.slice(0, caret));
    if (!stem || viewer.layers.source.state.rows === 0) return;
    // Typing goes on without suggestions if the engine cannot give any.
    const keys = await keysAt(viewer.layers.source, this.#inSource(stem.path)).catch(() => []);
    if (request !== this.#request) return;
    const typed = stem.text.toLowerCase();
    this.label = t('query.keys');
    this.options = keys
      .filter((key) => key.toLowerCase().startsWith(typed) && (key !== stem.text || !key))
      .slice(0, MAX_OPTIONS)
      .map((key) => ({
        text: key || '""',
        choose: () =>
          this.#write(withKey(language, text.slice(0, stem.start), key), text.slice(caret)),
      }));
  }

  /** False if there are none. */
  async offerHistory(): Promise<boolean> {
    const query = this.#query;
    this.close();
    const request = this.#request;
    const past = (await pastQueries()).filter(({ language }) => Object.hasOwn(LANGUAGES, language));
    if (past.length === 0) return false;
    if (request !== this.#request) return true;
    const options = past.slice(0, MAX_OPTIONS).map(({ language, text }) => ({
      text,
      detail: LANGUAGES[language as LanguageId].name,
      choose: (): void => {
        query.language = language as LanguageId;
        this.#write(text, '');
        query.submit();
      },
    }));
    const clear = (): void => void forgetQueries().catch((error) => query.viewer.report(error));
    this.label = t('query.history');
    this.options = [...options, { text: t('query.clearHistory'), isAction: true, choose: clear }];
    return true;
  }

  #inSource(path: Path | undefined): Path | undefined {
    const { node, language, viewer } = this.#query;
    if (!path) return undefined;
    if (node) return node.isInSource ? [...node.path, ...path] : undefined;
    // jq takes records one at a time.
    return language === 'jq' && viewer.layers.source.state.records > 1 ? [0, ...path] : path;
  }

  #write(before: string, after: string): void {
    const input = this.#query.input!;
    input.value = this.#query.text = before + after;
    input.setSelectionRange(before.length, before.length);
    this.#query.edit();
  }
}
