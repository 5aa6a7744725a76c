import { isLanguage, type LanguageId } from '@/lib/tools/code/languages';
import { PYTHON_DEFAULTS } from '@/lib/tools/code/target';

/** What the user has asked for. It outlasts the view, until the page is closed. */
class Choices {
  language = $state<LanguageId>('typescript');
  rootName = $state('Root');
  python = $state({ ...PYTHON_DEFAULTS });
  #followed = '';

  /** A link is followed once, so that coming back to the view does not undo a later choice. */
  followLink(hash: string): void {
    if (hash === this.#followed) return;
    this.#followed = hash;
    const link = new URLSearchParams(hash.slice(1));
    const language = link.get('lang') ?? '';
    if (link.get('view') === 'code' && isLanguage(language)) this.language = language;
  }
}

export const choices = new Choices();
