import { DecodeError } from '../finding';
import type { Conversion, ConvertContext } from '../format';
import { Input, type ReadItem } from './item';
import { resemblesText } from './resembles';
import { Walk } from './walk';

/** One item becomes a JSON value, and several become JSON Lines. */
export function convertItems(
  bytes: Uint8Array,
  context: ConvertContext,
  readItem: ReadItem,
): Conversion {
  if (bytes.length === 0) throw new DecodeError('binary-empty', 0);
  const input = new Input(bytes);
  const walk = new Walk(input, readItem);
  // All ASCII is a valid run of MessagePack integers, which nobody means by it.
  const mayBeText = context.format === undefined && resemblesText(bytes);
  let complete = 0;
  try {
    do {
      if (complete > 0) walk.output.ascii('\n');
      walk.writeValue();
      const isDoubtful = input.left > 0 || walk.findings.length > 0;
      if (isDoubtful && (context.guessed || mayBeText)) throw input.unexpected();
      complete = walk.output.length;
    } while (input.left > 0);
  } catch (error) {
    if (!(error instanceof DecodeError)) throw error;
    if (mayBeText) throw new DecodeError('binary-is-text', 0);
    if (complete === 0) throw error;
    walk.findings.push(error.finding);
  }
  return { json: walk.output.parts(complete), findings: walk.findings };
}
