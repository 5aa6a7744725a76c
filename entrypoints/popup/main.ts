import { mount } from 'svelte';
import Popup from '../../components/settings/Popup.svelte';
import { PopupState } from '../../components/settings/popup-state.svelte';
import { t } from '../../lib/platform/messages';

document.title = t('popup.title');
void PopupState.load().then((popup) => mount(Popup, { target: document.body, props: { popup } }));
