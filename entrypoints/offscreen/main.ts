import { serveDocuments } from '../../lib/engine/switchboard';

serveDocuments();
