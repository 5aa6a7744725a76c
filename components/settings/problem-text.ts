import { t } from '@/lib/i18n/messages';
import { MAX_EXCEPTIONS, MAX_SITES, type SettingsProblem } from '@/lib/settings/format';

export function describeProblem(problem: SettingsProblem): string {
  const limit = problem === 'too-many-exceptions' ? MAX_EXCEPTIONS : MAX_SITES;
  return t(`popup.problem.${problem}`, { limit });
}
