/** What validation found, for the rows of the tree. */
export interface SchemaMarks {
  /** The offsets hold for this text only. */
  body: Blob;
  /** The errors of the value that starts at an offset, as sentences. */
  at(offset: number): string | undefined;
}
