// Stands in for jschardet in the page's worker. Its tables are most of the page, and only a text that is not Unicode
// needs them, so they are not evaluated until then.
import type * as Detector from 'jschardet';

export const detectAll: typeof Detector.detectAll = (...args) =>
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- unlike an import, it runs when it is reached
  (require('whole-jschardet') as typeof Detector).detectAll(...args);
