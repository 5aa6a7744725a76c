import { serveEngine } from '../../lib/engine/switchboard';
import { saveFilesOnRequest } from '../../lib/platform/save';

const idle = serveEngine();
saveFilesOnRequest(() => idle.hold());
