// Puts the fonts inside the style sheet, and their licences beside those of the bundled code.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Plugin } from 'vite';
import { ROOT } from './paths.js';

const FONTS = ['@fontsource-variable/inter', '@fontsource-variable/jetbrains-mono'];

export function fontsPlugin(): Plugin {
  const licenseOf = (name: string): string =>
    `## ${name}\n\n${readFileSync(join(ROOT, 'node_modules', name, 'LICENSE'), 'utf8')}`;
  return {
    name: 'fonts',
    config: () => ({ build: { assetsInlineLimit: Infinity } }),
    generateBundle() {
      this.emitFile({ type: 'asset', fileName: 'font-licenses.md', source: FONTS.map(licenseOf).join('\n') });
    },
  };
}
