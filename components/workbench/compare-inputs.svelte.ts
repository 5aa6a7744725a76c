import type { Side } from '@/lib/engine/jobs/diff';
import { t } from '@/lib/i18n/messages';
import type { NamedInput } from '../diff/comparison.svelte';

/** A text box slows down past this many characters, so a longer paste is held like a file. */
export const TEXT_BOX_LIMIT = 200_000;

/** An input with `text` is shown in its text box. */
export type CompareInput = NamedInput & { text?: string };

/** The two documents of the workbench's Compare mode. They live as long as the tab. */
export class CompareInputs {
  left = $state.raw<CompareInput>();
  right = $state.raw<CompareInput>();

  /** Where something goes that was not aimed at a side. */
  get vacant(): Side {
    return this.left ? 'right' : 'left';
  }

  setText(side: Side, text: string): void {
    const body = new Blob([text]);
    if (text.length > TEXT_BOX_LIMIT) this[side] = { body, name: t('diff.pasted') };
    else this[side] = text === '' ? undefined : { body, name: t('diff.pasted'), text };
  }

  /** Two files fill both sides. */
  setFiles(side: Side, [first, second]: File[]): void {
    const inputOf = (file: File): CompareInput => ({
      body: file,
      name: file.name,
      hints: { fileName: file.name },
    });
    if (first && second) [this.left, this.right] = [inputOf(first), inputOf(second)];
    else if (first) this[side] = inputOf(first);
  }

  swap(): void {
    [this.left, this.right] = [this.right, this.left];
  }
}
