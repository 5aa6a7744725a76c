import { serveDocuments } from '../../lib/engine/switchboard';
import { saveFilesOnRequest } from '../../lib/platform/save';

serveDocuments();
saveFilesOnRequest();
