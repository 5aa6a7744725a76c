import type { Compared, Side, Unreadable } from '@/lib/engine/jobs/diff';
import { formatSize, t } from '@/lib/i18n/messages';
import { MAX_HELD_BYTES } from '@/lib/tools/value/limit';
import { describeFailure, formatName } from '../viewer/reading/wording';
import { describeProblem } from '../workbench/problem-text';

export const SIDES: readonly Side[] = ['left', 'right'];

export function describeUnreadable(unreadable: Unreadable): string {
  return `${t(`diff.unreadable.${unreadable.side}`)} ${causeOf(unreadable)}`;
}

function causeOf({ format, size, failure, problem }: Unreadable): string {
  if (size) return t('diff.tooBig', { size: formatSize(size), limit: formatSize(MAX_HELD_BYTES) });
  if (failure) return describeFailure({ format }, failure).join(' ');
  return problem ? describeProblem(problem) : t('diff.notData');
}

/** A side's name, and its format unless that is JSON. */
export function headingOf(name: string, format: string): string {
  return format === 'json' ? name : `${name} · ${t('diff.readAs', { format: formatName(format) })}`;
}

/** Where what was compared is not quite what was asked for. */
export function caveatsOf(result: Compared, keys: string): string[] {
  const caveats = SIDES.flatMap((side) =>
    (['duplicates', 'badRecords'] as const)
      .filter((fact) => result[side][fact] > 0)
      .map((fact) => t(`diff.${fact}.${side}`, { count: result[side][fact] })),
  );
  if (keys.trim() && !result.foundKey) caveats.push(t('diff.keyNotFound', { keys }));
  return caveats;
}
