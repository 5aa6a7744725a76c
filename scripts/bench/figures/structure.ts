import { figuresOf } from '../tools/tool-figures';

const FIRST_PATHS = 'First paths';
const ALL_ITEMS = 'All items';

export const structure = figuresOf({
  id: 'structure',
  name: 'The structure view',
  measures: [
    { label: FIRST_PATHS, atMost: 1 },
    { label: ALL_ITEMS, atMost: 4 },
  ],
  async use(visit) {
    await visit.choose('Structure');
    await visit.weigh(ALL_ITEMS, () =>
      visit.time(() => visit.page.keyboard.press('Enter'), {
        [FIRST_PATHS]: '[role=grid] [role=gridcell]',
        [ALL_ITEMS]: '[role=grid][aria-busy=false] [role=gridcell]',
      }),
    );
  },
});
