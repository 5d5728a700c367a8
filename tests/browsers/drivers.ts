// The little that the tasks need from a browser, for two that Playwright cannot drive as a system ships them.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer, type AddressInfo } from 'node:net';
import { expect } from '@playwright/test';
import puppeteer from 'puppeteer-core';

export interface Driver {
  version: string;
  go(url: string): Promise<unknown>;
  /** The expression may give a promise. */
  evaluate(expression: string): Promise<unknown>;
  click(xpath: string): Promise<unknown>;
  /** Into an editor, or a path into a file input. */
  send(xpath: string, keys: string): Promise<unknown>;
  screenshot(): Promise<Uint8Array>;
  close(): Promise<unknown>;
}

export async function firefox(): Promise<Driver> {
  const browser = await puppeteer.launch({
    browser: 'firefox',
    executablePath: process.env.HUF_FIREFOX,
    defaultViewport: { width: 1200, height: 780 },
  });
  const page = await browser.newPage();
  const find = async (xpath: string) => (await page.waitForSelector(`xpath/${xpath}`))!;
  return {
    version: await browser.version(),
    go: (url) => page.goto(url),
    evaluate: (expression) => page.evaluate(expression),
    click: async (xpath) => (await find(xpath)).click(),
    send: async (xpath, keys) =>
      xpath.includes('file') ? (await find(xpath)).uploadFile(keys) : (await find(xpath)).type(keys),
    screenshot: () => page.screenshot(),
    close: () => browser.close(),
  };
}

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}

export async function webkit(): Promise<Driver> {
  const port = await freePort();
  const server = spawn('WebKitWebDriver', [`--port=${port}`], { stdio: 'ignore' });
  let base = `http://127.0.0.1:${port}`;
  const call = async (path: string, body?: object, method = body ? 'POST' : 'GET') => {
    const { value } = await (await fetch(base + path, { method, body: JSON.stringify(body) })).json();
    if (value?.error) throw new Error(`${path}: ${value.error}. ${value.message}`);
    return value;
  };
  await expect(() => call('/status')).toPass({ timeout: 10_000 });
  const { sessionId, capabilities } = await call('/session', { capabilities: {} });
  base += `/session/${sessionId}`;
  await call('/timeouts', { implicit: 10_000 });
  await call('/window/rect', { width: 1200, height: 860 }).catch(() => undefined);
  const element = async (value: string) =>
    `/element/${Object.values(await call('/element', { using: 'xpath', value }))[0]}`;
  return {
    version: `WebKitGTK ${capabilities.browserVersion}`,
    go: (url) => call('/url', { url }),
    evaluate: (expression) => call('/execute/sync', { script: `return ${expression}`, args: [] }),
    click: async (xpath) => call(`${await element(xpath)}/click`, {}),
    send: async (xpath, text) => call(`${await element(xpath)}/value`, { text }),
    screenshot: async () => Buffer.from(await call('/screenshot'), 'base64'),
    close: () => call('', undefined, 'DELETE').finally(() => server.kill()),
  };
}
