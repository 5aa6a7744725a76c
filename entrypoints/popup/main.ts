import Popup from '@/components/settings/Popup.svelte';
import { PopupState } from '@/components/settings/popup-state.svelte';
import { mountPage } from '@/components/ui/mount-page';
import { t } from '@/lib/i18n/messages';

document.title = t('popup.title');
void PopupState.load().then((popup) => mountPage(Popup, { popup }));
