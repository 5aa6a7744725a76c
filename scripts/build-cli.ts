import { resolve } from 'node:path';
import { bundleCli } from './bundle-cli';

await bundleCli(resolve('.output/cli'));
