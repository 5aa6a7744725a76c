import { t } from '@/lib/i18n/messages';
import { Diagnosis, DIAGNOSIS_LIMIT } from '../diagnosis/diagnosis.svelte';
import type { Command } from './command';

export const diagnosisCommands: Command[] = [
  {
    id: 'diagnose',
    label: t('diagnosis.command'),
    available: ({ layers: { reading, repaired } }) =>
      reading?.read === true &&
      !reading.converted &&
      !repaired &&
      reading.text.size <= DIAGNOSIS_LIMIT,
    run: async (viewer) => {
      const diagnosis = viewer.part(Diagnosis);
      await diagnosis.check();
      const isClean =
        diagnosis.run.phase === 'idle' && diagnosis.findings.length === 0 && !diagnosis.run.cause;
      if (isClean) viewer.say(t('diagnosis.clean'));
    },
  },
  {
    id: 'repair',
    label: t('repair.command'),
    available: (viewer) => viewer.part(Diagnosis).offersRepair && !viewer.layers.repaired,
    run: (viewer) =>
      viewer.openDialog(import('../diagnosis/RepairDialog.svelte'), {
        text: viewer.layers.text,
        onapply(json: Blob) {
          viewer.stack.repair(json);
          viewer.show('tree');
        },
      }),
  },
];
