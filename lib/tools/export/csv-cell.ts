import { decodeUtf8 } from '../../document/bytes';
import type { Cursor, Node } from '../../document/cursor/cursor';
import { Formatter } from '../../document/formatter';
import { meaningOf } from '../../document/token';
import { SpelledNumber } from '../value/value';
import { looksLikeFormula, type Cell } from './csv-row';
import { bytesOf, type Context } from './writer';

/** Makes the cells of a sheet, and notes those that do not stay as they were. */
export class CellMaker {
  readonly #cursor: Cursor;
  readonly #context: Pick<Context, 'note'>;
  readonly #parts: Uint8Array[] = [];
  readonly #minifier = new Formatter({ layout: 'minified' }, (part) => this.#parts.push(part));

  constructor(cursor: Cursor, context: Pick<Context, 'note'>) {
    this.#cursor = cursor;
    this.#context = context;
  }

  /** Empty for `null` and for a missing value; minified JSON for a container. */
  ofNode(node: Node | undefined): Cell {
    const kind = node === undefined ? 'null' : this.#cursor.kindOf(node);
    if (node === undefined || kind === 'null') return '';
    const bytes = bytesOf(this.#cursor, node);
    if (kind === 'object' || kind === 'array') return this.#minified(bytes);
    const text = decodeUtf8(bytes);
    if (kind === 'number') return new SpelledNumber(text);
    return kind === 'string' ? this.ofText(meaningOf(text)) : text;
  }

  ofText(text: string): Cell {
    if (looksLikeFormula(text)) this.#context.note('formulas');
    if (!text.isWellFormed()) this.#context.note('surrogates');
    return text;
  }

  #minified(bytes: Uint8Array): string {
    this.#minifier.write(bytes);
    this.#minifier.flush();
    const parts = this.#parts.splice(0);
    if (parts.length === 1) return decodeUtf8(parts[0]!);
    // A part may end inside a character.
    const decoder = new TextDecoder('utf-8', { ignoreBOM: true });
    return parts.map((part) => decoder.decode(part, { stream: true })).join('');
  }
}
