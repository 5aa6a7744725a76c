import { t } from '@/lib/i18n/messages';
import { DIAGNOSIS_LIMIT } from '../diagnosis/diagnosis.svelte';
import type { Command } from './command';

export const diagnosisCommands: Command[] = [
  {
    id: 'diagnose',
    label: t('diagnosis.command'),
    available: ({ documents: { reading, decoding } }) =>
      reading?.read === true &&
      !reading.converted &&
      !decoding.repaired &&
      reading.text.size <= DIAGNOSIS_LIMIT,
    run: async (viewer) => {
      const { diagnosis } = viewer.documents;
      await diagnosis.check();
      const isClean = !diagnosis.busy && diagnosis.findings.length === 0 && !diagnosis.cause;
      if (isClean) viewer.say(t('diagnosis.clean'));
    },
  },
  {
    id: 'repair',
    label: t('repair.command'),
    available: ({ documents }) => documents.diagnosis.offersRepair && !documents.decoding.repaired,
    run: (viewer) => {
      const { documents } = viewer;
      return viewer.openDialog(import('../diagnosis/RepairDialog.svelte'), {
        text: documents.reading!.text,
        onapply: (json: Blob) => documents.showRepaired(json),
      });
    },
  },
];
