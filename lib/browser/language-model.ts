import { requireUser } from './user-gate';

/** Chrome's Prompt API, as far as it is used here. The model runs on the user's device. */
interface PromptApi {
  availability(options: object): Promise<Availability>;
  create(options: object): Promise<Session>;
}

interface Session {
  promptStreaming(input: string, options: { signal: AbortSignal }): AsyncIterable<string>;
  destroy(): void;
}

export type Availability = 'unavailable' | 'downloadable' | 'downloading' | 'available';

export interface ModelOptions {
  signal: AbortSignal;
  /** From 0 to 1. */
  onDownload: (fraction: number) => void;
}

const ENGLISH_TEXT = [{ type: 'text', languages: ['en'] }];
const EXPECTATIONS = { expectedInputs: ENGLISH_TEXT, expectedOutputs: ENGLISH_TEXT };

function promptApi(): PromptApi | undefined {
  return (globalThis as { LanguageModel?: PromptApi }).LanguageModel;
}

/** Asking downloads nothing. */
export async function modelAvailability(): Promise<Availability> {
  try {
    return (await promptApi()?.availability(EXPECTATIONS)) ?? 'unavailable';
  } catch {
    // A page's permissions policy or sandbox may forbid the question.
    return 'unavailable';
  }
}

/** Downloads the model if Chrome lacks it, so call this only on a click. The caller destroys it. */
export async function startModel(
  instructions: string,
  { signal, onDownload }: ModelOptions,
): Promise<Session> {
  requireUser('start-model');
  return promptApi()!.create({
    ...EXPECTATIONS,
    signal,
    initialPrompts: [{ role: 'system', content: instructions }],
    monitor(monitor: EventTarget): void {
      monitor.addEventListener('downloadprogress', (event) =>
        onDownload((event as ProgressEvent).loaded),
      );
    },
  });
}
