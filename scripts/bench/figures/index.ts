import type { Figure } from '../figure';
import { against } from './against';
import { firstRows } from './first-rows';
import { indexing } from './indexing';
import { moving } from './moving';
import { navigable } from './navigable';
import { searching } from './searching';

export const FIGURES: Figure[] = [indexing, firstRows, navigable, moving, searching, against];
