import type * as NodeFs from 'node:fs';
import { createRequire } from 'node:module';

/** Electron's own `fs` takes a user's .asar file for a folder. */
export const fs = createRequire(import.meta.url)(
  process.versions.electron ? 'original-fs' : 'node:fs',
) as typeof NodeFs;
