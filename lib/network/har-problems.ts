import { formatSize, t } from '../i18n/messages';
import type { HarProblem } from './har-format';

/** One notice for all that `readHar` found: the first problem, and how many follow it. */
export function describeHarProblems([first, ...others]: readonly HarProblem[]): string | undefined {
  if (!first) return undefined;
  const problem = sentenceFor(first);
  return others.length > 0 ? t('har.more', { problem, count: others.length }) : problem;
}

function sentenceFor(problem: HarProblem): string {
  if (problem.code !== 'too-large') return t(`har.${problem.code}`, problem);
  return t('har.too-large', { size: formatSize(problem.size), limit: formatSize(problem.limit) });
}
