import { send } from '@/lib/browser/runtime-messages';

// Claimed before the page has loaded: a frame that loads without claiming is taken to be blocked.
const address = send('claim-image');

void Promise.all([
  import('@/components/ui/mount-page'),
  import('@/components/image/ImagePage.svelte'),
  address,
]).then(([{ mountPage }, page, address]) => mountPage(page.default, { address }));
