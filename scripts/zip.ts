import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { BUILT_EXTENSION } from '../lib/cli/launch-browser';
import { storeZip } from './store-zip';

const { version } = JSON.parse(readFileSync(join(BUILT_EXTENSION, 'manifest.json'), 'utf8'));
const path = join(BUILT_EXTENSION, '..', `json-loupe-${version}.zip`);
const zip = await storeZip(BUILT_EXTENSION);
writeFileSync(path, zip);
console.log(`Wrote ${path} (${(zip.length / 1e6).toFixed(1)} MB)`);
