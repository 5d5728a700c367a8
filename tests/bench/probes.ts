// Measures the real window from the inside.
import type { App } from '../support/window/app';

/** The longest time for which each process did not get to run a 4 ms timer, in milliseconds. */
export async function longestStalls(app: App, work: () => Promise<unknown>) {
  const start = `{
    let last = performance.now();
    globalThis.longestStall = 0;
    globalThis.stallTimer = setInterval(() => {
      longestStall = Math.max(longestStall, performance.now() - last - 4);
      last = performance.now();
    }, 4);
    0;
  }`;
  const inBoth = (code: string) =>
    Promise.all([app.page.evaluate(code), app.electron.evaluate((_, code) => (0, eval)(code), code)]);
  await inBoth(start);
  await work();
  const [renderer, main] = (await inBoth('clearInterval(stallTimer), Math.round(longestStall)')) as number[];
  return { renderer, main };
}

export const TABLE = '[aria-label="Code table"] tbody';
export const TREE = '[role=listbox]';

/** Milliseconds from each key to the end of the frame that paints the changed part. Every key must change it. */
export async function keyToPaint(app: App, part: string, keys: string[], pause: number) {
  const times: number[] = [];
  for (const key of keys) {
    await app.page.evaluate(`void (globalThis.answered = new Promise((resolve, reject) => {
      setTimeout(() => reject(new Error('A key changed no visible row. Is HUF_CORPUS set?')), 30_000);
      addEventListener('keydown', ({ timeStamp }) => {
        new MutationObserver((_, observer) => {
          observer.disconnect();
          const { port1, port2 } = new MessageChannel();
          port1.onmessage = () => resolve(performance.now() - timeStamp);
          requestAnimationFrame(() => port2.postMessage(null));
        }).observe(document.querySelector('${part}'), { subtree: true, characterData: true, childList: true });
      }, { once: true, capture: true });
    }))`);
    await app.page.keyboard.press(key);
    times.push(await app.page.evaluate('answered'));
    await app.page.waitForTimeout(pause);
  }
  times.sort((a, b) => a - b);
  return { median: Math.round(times[times.length >> 1]), worst: Math.round(times.at(-1)!) };
}

/** Polls cheaply, since Playwright's own searches would count as stalls. */
export function waitForWords(app: App, selector: string, words: string) {
  return app.page.waitForFunction(
    ([selector, words]) => document.querySelector(selector)?.textContent?.includes(words),
    [selector, words],
    { polling: 100, timeout: 600_000 },
  );
}
