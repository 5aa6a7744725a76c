import { serveEngine } from '@/lib/engine/switchboard';
import { copyTextOnRequest } from '@/lib/browser/clipboard';
import { saveFilesOnRequest } from '@/lib/browser/save';

const idle = serveEngine();
saveFilesOnRequest(() => idle.hold());
copyTextOnRequest();
