import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('..', import.meta.url));
export const DIST = join(ROOT, 'dist');
/** Goes with node_modules, so a new install starts it afresh. */
export const CACHE = join(ROOT, 'node_modules/.cache/huffman-workbench');
