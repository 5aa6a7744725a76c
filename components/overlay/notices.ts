import { saveFile } from '@/lib/browser/save';
import type { Ending } from '@/lib/capture/body';
import type { Fidelity } from '@/lib/capture/fidelity';
import { fileNameOf } from '@/lib/capture/response';
import { formatSize, t } from '@/lib/i18n/messages';
import type { Notice } from '@/lib/viewer/origin';

export function endingNotices(ending: Ending, size: number): Notice[] {
  if (ending === 'complete') return [];
  if (ending === 'too-large') return [{ id: ending, level: 'error', text: t('capture.tooLarge') }];
  const text = t('capture.truncated', { size: formatSize(size) });
  return [{ id: ending, level: 'warning', text }];
}

/** What to say when the document on show is not the bytes that were sent. */
export function fidelityNotices(
  fidelity: Fidelity,
  report: (error: unknown) => void,
  requestAgain?: () => void,
): Notice[] {
  const id = fidelity.kind;
  const save = (original: Blob): Notice['action'] => ({
    label: t('capture.saveOriginal'),
    run: () => void saveFile(original, fileNameOf(location.href)).catch(report),
  });
  switch (fidelity.kind) {
    case 'differs': {
      const action = requestAgain && { label: t('capture.requestAgain'), run: requestAgain };
      return [{ id, level: 'warning', text: t('capture.differs'), action }];
    }
    case 'parsed': {
      const action = requestAgain && { label: t('capture.sendGet'), run: requestAgain };
      return [{ id, level: 'warning', text: t('selection.altered'), action }];
    }
    case 'refetched':
      return [{ id, level: 'info', text: t('capture.refetched') }];
    case 'respaced':
      return [{ id, level: 'info', text: t('capture.respaced'), action: save(fidelity.original) }];
    case 'converted': {
      const text = t('capture.converted', { charset: fidelity.charset });
      return [{ id, level: 'info', text, action: fidelity.original && save(fidelity.original) }];
    }
    default:
      return [];
  }
}
