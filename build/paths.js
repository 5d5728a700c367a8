import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

/** Has no separator at its end, since on Windows that would escape the quote that closes an argument. */
export const ROOT = dirname(dirname(fileURLToPath(import.meta.url)));
export const DIST = join(ROOT, 'dist');
/** It is inside node_modules, so a new install empties it. */
export const CACHE = join(ROOT, 'node_modules/.cache/huffman-workbench');
export const WEB_PAGE = join(DIST, 'web/index.html');
