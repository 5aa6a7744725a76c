import { decodeUtf8 } from './bytes';
import { childAt, rootOf } from './children';
import type { Row } from './row';
import type { Work } from './source';
import { meaningOf } from './token';
import type { Tree } from './tree';

/** How many of an object's first members are looked at, and how many of its last. */
const MEMBERS_AT_EACH_END = 50;
/** How many objects are searched for a list of records, those nearest the root first. */
const MOST_SEARCHED_OBJECTS = 40;
const LONGEST_LINK = 65_536;

/** Keys are compared by their letters alone, so this takes `@odata.nextLink` and `next_page_url`. */
const PAGE_KEY =
  /^(odata|hydra)?(first|prev|previous|next|last)(?:page|records)?(ur[il]|link|href)?$/;
const LINKS_KEY = /^links?$/;
/** Envelopes that hold page links. `d` is that of OData 2. */
const ENVELOPE_KEY = /^(?:meta|metadata|paging|pagination|info|d|(?:hydra)?view)$/;
const MOST_ENVELOPES = 2;
const EVIDENT_URL = /^(?:https?:\/\/|\.{0,2}\/(?!\/)|\?)/i;
const URI_TEMPLATE_PART = /\{[^{}]*\}/g;

/** A link that a document offers, with its relation in lower case. */
export type NamedLink = [relation: string, target: string];

/** Whether the root is a list of objects, or its keys lead to one. The cost is bounded. */
export function* hasRecords(tree: Tree): Work<boolean> {
  const root = rootOf(tree);
  if (root < 0 || tree.row(root).kind === 'array') return startsWithObject(tree, root);
  const objects = [root];
  for (const object of objects) {
    for (const { id, kind } of membersOf(tree, object)) {
      if (kind === 'array' && startsWithObject(tree, id)) return true;
      if (kind === 'object' && objects.length < MOST_SEARCHED_OBJECTS) objects.push(id);
    }
    yield;
  }
  return false;
}

/** The links to other pages in HAL, JSON:API, OData or plain members, the outermost first. */
export function linksOf(tree: Tree): NamedLink[] {
  return tree.index.records === 1 ? linksIn(tree, 0, 0, false) : [];
}

/** Under a key such as `links`, any string is a URL. Elsewhere it may be a cursor or a name. */
function linksIn(tree: Tree, object: number, depth: number, holdsLinks: boolean): NamedLink[] {
  const own: NamedLink[] = [];
  const inner: NamedLink[] = [];
  for (const member of membersOf(tree, object)) {
    const key = lettersOf(member);
    const [, vocabulary, relation] = PAGE_KEY.exec(key) ?? [];
    if (relation) {
      const target = targetOf(tree, member);
      const isDeclared = holdsLinks || vocabulary !== undefined;
      if (target && (isDeclared || EVIDENT_URL.test(target))) own.push([relation, target]);
    } else if (LINKS_KEY.test(key) && member.kind === 'array') {
      inner.push(...listedLinks(tree, member.id));
    } else if (depth < MOST_ENVELOPES && (LINKS_KEY.test(key) || ENVELOPE_KEY.test(key))) {
      inner.push(...linksIn(tree, member.id, depth + 1, LINKS_KEY.test(key)));
    }
  }
  return [...own, ...inner];
}

/** Reads `[{"rel": "next", "href": "…"}]`. */
function listedLinks(tree: Tree, array: number): NamedLink[] {
  return childrenAtEnds(tree, array).flatMap((item): NamedLink[] => {
    const relation = stringUnder(tree, item, ['rel', 'relation']);
    const target = targetOf(tree, item);
    return relation && target ? [[relation.toLowerCase(), target]] : [];
  });
}

/** A link is a string, an object with an `href`, or a list of those. */
function targetOf(tree: Tree, row: Row): string | undefined {
  const link = row.kind === 'array' && row.children > 0 ? tree.row(row.id + 1) : row;
  if (link.kind !== 'object') return stringOf(tree, link);
  // With no variables, every expression of a URI template expands to nothing.
  const isTemplate = membersOf(tree, link.id).some(
    (member) => lettersOf(member) === 'templated' && member.value.text === 'true',
  );
  const target = stringUnder(tree, link, ['href', 'url']);
  return isTemplate ? target?.replace(URI_TEMPLATE_PART, '') : target;
}

function stringUnder(tree: Tree, object: Row, keys: string[]): string | undefined {
  const member = membersOf(tree, object.id).find((each) => keys.includes(lettersOf(each)));
  return member && stringOf(tree, member);
}

function stringOf(tree: Tree, { kind, value }: Row): string | undefined {
  if (kind !== 'string' || value.end - value.start > LONGEST_LINK) return undefined;
  return meaningOf(value.cut ? decodeUtf8(tree.source.read(value.start, value.end)) : value.text);
}

function lettersOf({ key }: Row): string {
  if (!key || key.cut) return '';
  return meaningOf(key.text)
    .toLowerCase()
    .replace(/[@_.:-]/g, '');
}

function startsWithObject(tree: Tree, array: number): boolean {
  if (tree.extentOf(array).children === 0) return false;
  const { kind, children } = tree.row(array + 1);
  return kind === 'object' && children > 0;
}

function membersOf(tree: Tree, row: number): Row[] {
  return tree.row(row).kind === 'object' ? childrenAtEnds(tree, row) : [];
}

function childrenAtEnds(tree: Tree, container: number): Row[] {
  const { children } = tree.extentOf(container);
  const rows: Row[] = [];
  for (let position = 0; position < children; position++) {
    const skips = position === MEMBERS_AT_EACH_END && children > 2 * MEMBERS_AT_EACH_END;
    if (skips) position = children - MEMBERS_AT_EACH_END;
    const id = skips
      ? childAt(tree, container, position)!
      : (rows.at(-1)?.lastRow ?? container) + 1;
    rows.push(tree.row(id));
  }
  return rows;
}
