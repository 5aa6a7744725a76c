import { serveEngine } from '@/lib/engine/switchboard';
import { saveFilesOnRequest } from '@/lib/browser/save';

const idle = serveEngine();
saveFilesOnRequest(() => idle.hold());
