import { Feeder, type FeedRequest } from './feed';
import { holdLifeline } from './lifeline';

// In the workbench the engine's document shares its thread with the viewer, whose every paint would
// leave the job without bytes. So each job that reads on steadily gets one of these.
const feeder = new Feeder();

holdLifeline();

self.onmessage = ({ data }: MessageEvent<FeedRequest>): void => feeder.start(data);
