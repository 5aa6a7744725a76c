const SNIFF_LENGTH = 1024;
const OPENING = /^\s*(\[|\{\s*("|\}|$))/;
const TOKENS =
  /[\s{}[\],:]|"([^"\\\n]|\\.)*"|-?\d+(\.\d+)?([eE][+-]?\d+)?(?=[\s,\]}])|true|false|null/gy;
const CUT_TOKEN = /^("[^\n]*|-?[\d.]*([eE][+-]?\d*)?|t(ru?)?|f(a(ls?)?)?|n(ul?)?)$/;

/** Whether a text opens an object or array and goes on in JSON tokens. Grammar is not checked. */
export function startsLikeJson(text: string): boolean {
  const start = text.trimStart().slice(0, SNIFF_LENGTH);
  return OPENING.test(start) && CUT_TOKEN.test(start.replace(TOKENS, ''));
}
