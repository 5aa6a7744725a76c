/** The grammar of RFC 9485, token by token. JavaScript checks how the tokens are arranged. */
const ESCAPE = String.raw`\\[-()*+.?[\\\]^nrt{|}]`;
const CATEGORY = String.raw`\\[pP]\{(?:L[lmotu]?|M[cen]?|N[dlo]?|P[c-fios]?|Z[lps]?|S[ckmo]?|C[cfno]?)\}`;
const CLASS_CHARACTER = String.raw`(?:[^-[\\\]\p{Cs}]|${ESCAPE})`;
const CLASS_ITEM = `(?:${CLASS_CHARACTER}(?:-${CLASS_CHARACTER})?|${CATEGORY})`;
const CLASS = String.raw`\[(?!\^\])\^?(?:-|${CLASS_ITEM})${CLASS_ITEM}*-?\]`;
const ATOM = String.raw`[^(*+?[\\\]{|}\p{Cs}]|${ESCAPE}|${CATEGORY}|${CLASS}`;
const QUANTIFIER = String.raw`[*+?]|\{\d+(?:,\d*)?\}`;
const TOKEN = new RegExp(`[(|]|(${ATOM})(${QUANTIFIER})?`, 'guy');

const SPELLINGS = new Map([
  ['.', String.raw`[^\n\r]`],
  [String.raw`\-`, '-'],
]);

/** Undefined if the pattern is not an I-Regexp. With `whole`, it must match all of a text. */
export function compilePattern(pattern: string, whole: boolean): RegExp | undefined {
  let source = '';
  let length = 0;
  for (const [token, atom, quantifier = ''] of pattern.matchAll(TOKEN)) {
    length += token.length;
    if (atom) source += (SPELLINGS.get(atom) ?? atom) + quantifier;
    else source += token === '(' ? '(?:' : token;
  }
  if (length < pattern.length) return undefined;
  try {
    // Compiled bare first, as the wrapping would balance `a)(b`.
    const anywhere = new RegExp(source, 'u');
    return whole ? new RegExp(`^(?:${source})$`, 'u') : anywhere;
  } catch {
    return undefined;
  }
}
