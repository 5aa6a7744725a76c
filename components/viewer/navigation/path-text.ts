import { toJavaScript, type Path } from '@/lib/document/path';
import type { Resolution } from '@/lib/document/resolve-path';
import { t } from '@/lib/i18n/messages';
import { visible } from '@/lib/viewer/readable';

/** One step of a JavaScript path, as it is shown. */
export function stepText(step: Path[number]): string {
  return visible(toJavaScript([step]).slice(toJavaScript([]).length));
}

/** Says where a path stops resolving, and why. */
export function explainStop({
  reached,
  step,
  kind,
  children,
}: Required<Resolution>['stop']): string {
  const values = { path: visible(toJavaScript(reached)), step: visible(`${step}`) };
  if (kind === 'object') return t('navigation.noKey', values);
  if (kind === 'array') return t('navigation.noItem', { ...values, count: children });
  return t('navigation.noChildren', { ...values, kind });
}
