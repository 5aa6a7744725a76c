import type { Path } from '../../../document/path';
import type { Value } from '../../value/value';
import type { Draft } from '../drafts';
import type { Check, Subschema } from '../evaluation';

/** Where a `$ref` leads. It is filled in once every schema has been read. */
export interface Link extends Subschema {
  /** The name of the dynamic anchor that it leads to, if it leads to one. */
  dynamicAnchor?: string;
}

/** A keyword where it stands in a schema. Steps lead from the keyword into its value. */
export interface Site {
  keyword: string;
  draft: Draft;
  /** The value of another keyword of this schema, if the draft applies it. */
  sibling(keyword: string): Value | undefined;
  subschema(steps?: Path, keyword?: string): Subschema;
  pattern(source: string, steps?: Path): RegExp;
  link(reference: string): Link;
  /** Undefined if formats are off, or this one is unknown. */
  format(name: string): ((text: string) => boolean) | undefined;
}

/** Makes a keyword's check from its value, which has the shape that the keyword's row names. */
export type Compile = (given: never, site: Site) => Check | undefined;
