import type { Figure } from '../figure';
import { against } from './against';
import { bigFile } from './big-file';
import { CONVERTING } from './converting';
import { firstRows } from './first-rows';
import { gigabyte } from './gigabyte';
import { indexing } from './indexing';
import { memory } from './memory';
import { moving } from './moving';
import { navigable } from './navigable';
import { ordinary } from './ordinary';
import { panel } from './panel';
import { jq, jsonPath } from './query';
import { queryCommand } from './query-command';
import { queryEngine } from './query-engine';
import { scrolling } from './scrolling';
import { searching } from './searching';
import { structure } from './structure';
import { table } from './table';

export const FIGURES: Figure[] = [
  indexing,
  firstRows,
  navigable,
  moving,
  searching,
  queryEngine,
  ...jsonPath,
  ...jq,
  queryCommand,
  ...table,
  ...structure,
  ordinary,
  memory,
  gigabyte,
  scrolling,
  panel,
  bigFile(),
  ...CONVERTING,
  against,
];
