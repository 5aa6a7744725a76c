/** The items whose labels match, best first. Equals keep their order. */
export function filterByLabel<Item extends { label: string }>(
  items: Item[],
  query: string,
): Item[] {
  const words = simplify(query).split(/\s+/).filter(Boolean);
  return items
    .map((item) => ({ item, cost: costOfAll(simplify(item.label), words) }))
    .filter(({ cost }) => cost < Infinity)
    .sort((first, second) => first.cost - second.cost)
    .map(({ item }) => item);
}

function simplify(text: string): string {
  return text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();
}

function costOfAll(label: string, words: string[]): number {
  // A label typed in full beats the longer ones that hold it.
  if (label === words.join(' ')) return -1;
  return words.reduce((sum, word) => sum + costOf(label, word), 0);
}

/** The start of a word beats its middle, which beats letters with gaps between them. */
function costOf(label: string, word: string): number {
  if (` ${label}`.includes(` ${word}`)) return 0;
  if (label.includes(word)) return 1;
  let from = 0;
  for (const letter of word) {
    from = label.indexOf(letter, from) + 1;
    if (from === 0) return Infinity;
  }
  return 3;
}
