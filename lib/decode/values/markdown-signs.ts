/** Each of these is seldom anything but Markdown. */
const STRONG = [/^```/m, /\[[^[\]\n]+\]\(https?:\/\/[^\s)]+\)/, /^\|? ?:?-{3,}:? ?\|/m];
/** These also turn up in logs, scripts and plain notes, so it takes two. */
const WEAK = [
  /^#{1,6} \S/m,
  /\*\*\w[^*\n]*\*\*/,
  /`[^`\n]+`/,
  /^ {0,3}(?:[-*]|\d+\.) \S/m,
  /^> \S/m,
];

export function looksLikeMarkdown(text: string): boolean {
  return (
    STRONG.some((sign) => sign.test(text)) || WEAK.filter((sign) => sign.test(text)).length > 1
  );
}
