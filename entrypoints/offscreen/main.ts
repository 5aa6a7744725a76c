import { serveEngine } from '../../lib/engine/switchboard';
import { saveFilesOnRequest } from '../../lib/platform/save';

serveEngine();
saveFilesOnRequest();
