import { mountPage } from '@/components/ui/mount-page';
import Welcome from '@/components/welcome/Welcome.svelte';
import { browser } from '@/lib/browser/api';
import { t } from '@/lib/i18n/messages';

document.title = t('welcome.title');
// Chrome restarts the extension when this changes, so it is read once.
void browser.extension
  .isAllowedFileSchemeAccess()
  .then((fileAccess) => mountPage(Welcome, { fileAccess }));
