import { Takeover } from '@/components/overlay/takeover';
import { findSource, whenParsed, type HostPage } from '@/lib/capture/page';
import { isFormatted } from '@/lib/settings/format';
import { watchSettings } from '@/lib/settings/watch';

/** Formats the page for as long as the settings say so. */
export async function takeOverPage(page: HostPage): Promise<void> {
  const takeover = new Takeover(page);
  // The header rule has already consulted the settings, so first rows need not wait for them.
  if (page.route === 'streamed') takeover.setFormatting(true);
  try {
    await watchSettings(({ settings }) =>
      takeover.setFormatting(isFormatted(settings, location.href)),
    );
  } catch (error) {
    await whenParsed(findSource);
    takeover.fail(error);
  }
}
