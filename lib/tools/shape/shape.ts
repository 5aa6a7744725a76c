export type ShapeType = 'object' | 'array' | 'string' | 'integer' | 'float' | 'boolean' | 'null';

/** The way to one value: its last step, and the way to its container. */
export interface Place {
  container: Place | undefined;
  step: string | number;
}

/** What was seen at one path, the items of an array counting as one path. */
export interface Shape {
  /** Values looked at. A field is optional when this is below its parent's count of objects. */
  count: number;
  types: Partial<Record<ShapeType, number>>;
  /** In the order first seen. */
  fields?: Map<string, Shape>;
  items?: Shape;
  lengths?: { least: number; most: number; total: number };
  /** The least of 53, 64 (signed) and 65 (more) that holds every integer; 0 if there is none. */
  integerBits: number;
  /** Strings that hold nothing but a number. */
  numericStrings: number;
  /** A few different scalars, as spelled, and cut if they are long. */
  examples: string[];
  /** Of the values looked at. */
  bytes: number;
  /** Of an array's items that lay outside the sample. */
  skippedBytes: number;
  /** Where the first value starts. */
  offset: number;
  /** Of the first value. Its first step is the record's index, even where there is only one. */
  place: Place | undefined;
}

/** Exact over the whole document, whatever was sampled. */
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
  /** Some array's items were not all looked at. */
  sampled: boolean;
  /** Some paths were left out. */
  capped: boolean;
  statistics: Statistics;
}
