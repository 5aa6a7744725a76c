import Options from '@/components/settings/Options.svelte';
import { OptionsState } from '@/components/settings/options-state.svelte';
import { mountPage } from '@/components/ui/mount-page';
import { t } from '@/lib/i18n/messages';

document.title = t('options.title');
void OptionsState.load().then((options) => mountPage(Options, { options }));
