// Serves the renderer from one private origin, under a strict content security policy.
import { randomBytes } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import { extname, join } from 'node:path';
import { protocol } from 'electron';

const SCHEME = 'app';
export const ORIGIN = `${SCHEME}://workbench`;
export const PAGE_URL = `${ORIGIN}/index.html`;

const FOLDER = join(import.meta.dirname, 'renderer');
const SERVED_PATHS = /^\/(index\.html|assets\/[\w-]+\.(js|css))$/;
const TYPES: Record<string, string> = { '.html': 'text/html', '.js': 'text/javascript', '.css': 'text/css' };

/** Must run before the app is ready. */
export function registerScheme(): void {
  protocol.registerSchemesAsPrivileged([{ scheme: SCHEME, privileges: { standard: true, secure: true } }]);
}

/** The text editor adds a style sheet of its own, which the nonce admits. Images are for the PNG export. */
function policy(nonce: string): string {
  return `default-src 'none'; script-src 'self'; style-src 'self' 'nonce-${nonce}'; img-src data:; font-src data:; base-uri 'none'; form-action 'none'; frame-ancestors 'none'`;
}

const temporaryPages = new Map<string, string>();

/** Gives a page of our own making an address, for as long as it is being loaded. */
export async function whileServing(html: string, load: (url: string) => Promise<void>): Promise<void> {
  const url = `${ORIGIN}/${randomBytes(16).toString('hex')}.html`;
  temporaryPages.set(url, html);
  await load(url).finally(() => temporaryPages.delete(url));
}

export function serveRenderer(): void {
  protocol.handle(SCHEME, async ({ url }) => {
    const { pathname } = new URL(url);
    if (!temporaryPages.has(url) && (!url.startsWith(`${ORIGIN}/`) || !SERVED_PATHS.test(pathname)))
      return new Response(null, { status: 404 });
    const nonce = randomBytes(16).toString('base64');
    const body = temporaryPages.get(url) ?? (await readFile(join(FOLDER, pathname), 'utf8'));
    return new Response(extname(pathname) === '.html' ? body.replace('STYLE_NONCE', nonce) : body, {
      headers: {
        'content-type': `${TYPES[extname(pathname)]}; charset=utf-8`,
        'content-security-policy': policy(nonce),
        'x-content-type-options': 'nosniff',
      },
    });
  });
}
