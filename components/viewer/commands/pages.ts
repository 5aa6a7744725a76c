import { PAGE_RELATIONS } from '@/lib/http/page-links';
import { t } from '@/lib/i18n/messages';
import { followLink } from '../response/follow-link';
import { Overview } from '../response/overview.svelte';
import type { Command } from './command';

const KEYS = { first: '{', previous: '[', next: ']', last: '}' };

export const pageCommands: Command[] = PAGE_RELATIONS.map((relation) => ({
  id: `${relation}-page`,
  label: t(`response.page.${relation}`),
  keys: [KEYS[relation]],
  available: (viewer) => viewer.part(Overview).pages[relation] !== undefined,
  run: (viewer) => followLink(viewer, viewer.part(Overview).pages[relation]!),
}));
