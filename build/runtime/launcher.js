// Stands in for Electron's default app, which the fallback runtime lacks, so that `electron .` works.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { app } from 'electron';

const args = process.argv.slice(1);
const preloadAt = args.indexOf('-r');
const [, preload] = preloadAt < 0 ? [] : args.splice(preloadAt, 2);
const folder = resolve(args.find((arg) => !arg.startsWith('-')) ?? '.');
/** @type {{ main: string, productName: string, version: string }} */
const manifest = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));

if (preload) createRequire(import.meta.url)(preload);
Object.defineProperty(process, 'defaultApp', { value: true });
const internals = /** @type {typeof app & Record<'setAppPath' | 'setVersion', (value: string) => void>} */ (
  app
);
internals.setName(manifest.productName);
internals.setVersion(manifest.version);
internals.setAppPath(folder);
// Awaiting at the top level holds back `ready` until the app's code has run.
await import(pathToFileURL(join(folder, manifest.main)).href);
