/** Where a frame's text can be shown, both in sight and out of other origins' reach. */
export type Place = 'here' | 'top' | 'workbench';

const ROOM = { width: 400, height: 300, visibleShare: 0.9 };
/** Chrome does not render a frame that is out of sight, and so never measures it. */
const MEASURING_MS = 1500;

export async function choosePlace(): Promise<Place> {
  if (window === top) return 'here';
  if (sharesOriginWithTop()) return 'top';
  const fits = innerWidth >= ROOM.width && innerHeight >= ROOM.height;
  return fits && (await visibleShare()) >= ROOM.visibleShare ? 'here' : 'workbench';
}

function sharesOriginWithTop(): boolean {
  try {
    return origin !== 'null' && top?.origin === origin;
  } catch {
    return false;
  }
}

async function visibleShare(): Promise<number> {
  const probe = document.createElement('div');
  probe.style.cssText =
    'all:initial!important;position:fixed!important;inset:0!important;visibility:hidden!important';
  document.documentElement.append(probe);
  const { promise, resolve } = Promise.withResolvers<number>();
  const observer = new IntersectionObserver(([entry]) => resolve(entry?.intersectionRatio ?? 0));
  observer.observe(probe);
  setTimeout(() => resolve(0), MEASURING_MS);
  const share = await promise;
  observer.disconnect();
  probe.remove();
  return share;
}
