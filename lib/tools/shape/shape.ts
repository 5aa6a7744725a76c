export type ShapeType = 'object' | 'array' | 'string' | 'integer' | 'float' | 'boolean' | 'null';

/** The way to one value: its last step, and the way to its container. */
export interface Place {
  container: Place | undefined;
  step: string | number;
}

/** What was seen at one path, the items of an array counting as one path. */
export interface Shape {
  /** Values, not counting those of duplicate keys. A field is optional when this is below its parent's count of objects. */
  count: number;
  types: Record<ShapeType, number>;
  /** In the order first seen. */
  fields?: Map<string, Shape>;
  items?: Shape;
  lengths?: { least: number; most: number; total: number };
  /** The least of 53, 64 (signed) and 65 (more) that holds every integer; 0 if there is none. */
  integerBits: number;
  /** Some fraction has more digits, or a larger exponent, than a double holds. Found only on request. */
  exceedsDouble: boolean;
  /** Strings that hold nothing but a number. */
  numericStrings: number;
  /** A few different scalars, as spelled, and cut if they are long. */
  examples: string[];
  bytes: number;
  /** Where the first value starts. */
  offset: number;
  /** Of the first value. Its first step is the record's index, even where there is only one. */
  place: Place | undefined;
  /** Where the container of the latest value starts, which tells a duplicate key. */
  lastOwner: number;
}

/** Of the whole value, even where paths were left out. */
export interface Statistics {
  counts: Record<ShapeType, number>;
  keys: number;
  depth: number;
  size: number;
  /** Indented by two spaces. */
  prettySize: number;
  minifiedSize: number;
}

export interface Inference {
  /** For JSON Lines, an array of the records. */
  root: Shape;
  paths: number;
  /** Some paths were left out. */
  capped: boolean;
  statistics: Statistics;
}
