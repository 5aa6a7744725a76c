import { mount } from 'svelte';
import Options from '../../components/settings/Options.svelte';
import { OptionsState } from '../../components/settings/options-state.svelte';
import { t } from '../../lib/platform/messages';

document.title = t('options.title');
void OptionsState.load().then((options) =>
  mount(Options, { target: document.body, props: { options } }),
);
