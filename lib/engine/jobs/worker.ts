import { JOBS, type FromJob, type ToJob } from './table';

function send(message: FromJob): void {
  self.postMessage(message);
}

self.onmessage = async ({ data }: MessageEvent<ToJob>): Promise<void> => {
  try {
    const { run } = await JOBS[data.name]();
    const result = await run(data.params as never, (report: unknown) =>
      send({ type: 'report', report }),
    );
    send({ type: 'result', result });
  } catch (error) {
    send({ type: 'fault', cause: error instanceof Error ? error.message : String(error) });
  }
};
