import { MAX_DEPTH, type Problem } from '@/lib/document/problem';
import { t } from '@/lib/i18n/messages';

/** The viewer's own sentences for a problem. */
export function describeProblem({ code, line, column }: Problem): string {
  const heading = t(code === 'too-deep' ? 'problem.refusal' : 'problem.heading', { line, column });
  return `${heading} ${t(`problem.${code}`, { limit: MAX_DEPTH })}`;
}
