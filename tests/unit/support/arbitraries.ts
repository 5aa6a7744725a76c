import fc from 'fast-check';

export const seeded = (numRuns) => ({ seed: 20261220, numRuns });

const blank = fc.constantFrom('', '', '', ' ', '\n', '\t', '\r\n', ' '.repeat(40));
const number = fc.stringMatching(/^-?(0|[1-9][0-9]{0,24})(\.[0-9]{1,20})?([eE][+-]?[0-9]{1,3})?$/);
const piece = fc.oneof(
  fc.constantFrom('a', 'b', ' ', '{', ']', ',', ':', 'é', '日本', '😀', '\u007f', 'x'.repeat(30)),
  fc.constantFrom('\\"', '\\\\', '\\/', '\\n', '\\t', '\\b', '\\u0061', '\\uD800', '\\u00e9'),
);
const string = fc.array(piece, { maxLength: 6 }).map((pieces) => `"${pieces.join('')}"`);
const scalar = fc.oneof(number, string, fc.constantFrom('true', 'false', 'null'));

/** A value as `{ token }` or `{ open, close, members: [{ key?, value }] }`, tokens as spelled. */
export const node = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 5, depthSize: 'medium' },
    scalar.map((token) => ({ token })),
    tie('array'),
    tie('object'),
  ),
  array: fc
    .array(fc.record({ value: tie('value') }), { maxLength: 5 })
    .map((members) => ({ open: '[', close: ']', members })),
  object: fc
    .array(fc.record({ key: string, value: tie('value') }), { maxLength: 5 })
    .map((members) => ({ open: '{', close: '}', members })),
})).value;

export function tokensOf({ token, open, close, members }) {
  if (token) return [token];
  const inside = members.flatMap(({ key, value }, position) => [
    ...(position > 0 ? [','] : []),
    ...(key ? [key, ':'] : []),
    ...tokensOf(value),
  ]);
  return [open, ...inside, close];
}

/** A value, and its text with whitespace strewn between the tokens. */
export const document = fc
  .tuple(node, fc.array(blank, { minLength: 1, maxLength: 7 }))
  .map(([root, blanks]) => ({
    root,
    text: [...tokensOf(root), ''].map((token, at) => blanks[at % blanks.length] + token).join(''),
  }));

const telling = [...new TextEncoder().encode('{}[],:"\\/-+.0123eEtfnu \n\t\0')];
const byte = fc.oneof(fc.constantFrom(...telling), fc.integer({ min: 0, max: 255 }));
const edit = fc.tuple(fc.nat(), fc.nat(2), fc.array(byte, { maxLength: 2 }));

/** The bytes of a document after a few deletions, insertions and replacements. */
export const mutationsOf = (documents) =>
  fc.tuple(documents, fc.array(edit, { minLength: 1, maxLength: 3 })).map(([{ text }, edits]) => {
    const bytes = [...new TextEncoder().encode(text)];
    for (const [at, removed, added] of edits)
      bytes.splice(at % (bytes.length + 1), removed, ...added);
    return Uint8Array.from(bytes);
  });

export const mutatedBytes = mutationsOf(document);

export const chunkSizes = fc.array(fc.integer({ min: 1, max: 40 }), { minLength: 1, maxLength: 5 });
export const spacing = fc.constantFrom(1, 7, 30, 200, 32768);
