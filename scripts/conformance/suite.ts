export interface Case {
  name: string;
  /** What its cases are expected to be, such as "accepted". Results are counted by group. */
  group: string;
  passes(): boolean | Promise<boolean>;
}

/** A public test suite, read from a folder of the corpus. */
export interface Suite {
  folder: string;
  cases(folder: string): Iterable<Case>;
}
