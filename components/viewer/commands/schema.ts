import { t } from '@/lib/i18n/messages';
import type { Command } from './command';

export const schemaCommands: Command[] = [
  {
    id: 'clear-schema-marks',
    label: t('schema.clear'),
    menu: 'tools',
    available: ({ schemaMarks }) => schemaMarks !== undefined,
    run(viewer) {
      viewer.schemaMarks = undefined;
    },
  },
];
