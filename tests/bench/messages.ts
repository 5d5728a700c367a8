// npm run bench:messages: 100,000 short messages under HPACK's code, beside the hpack.js package.
import { deepStrictEqual } from 'node:assert';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import hpack from 'hpack.js';
import { DIST } from '../../build/paths.js';
import { HPACK } from '../support/hpack';
import { prose } from '../support/inputs';

const { pack, unpack } = await import(pathToFileURL(join(DIST, 'library/index.js')).href);
const text = String(prose(4e6)).replace(/\r\n/g, '/-');
const messages = Array.from({ length: 100_000 }, (_, at) => text.slice(40 * at, 40 * at + 10 + (at % 30)));
const padded = { pad: 1 };

const frozen = Object.freeze({ ...HPACK });

const CODERS = {
  'pack and unpack, frozen code': {
    write: (message: string) => pack(message, frozen, padded),
    read: (packed) => unpack(packed, frozen, padded).join(''),
  },
  'pack and unpack': {
    write: (message: string) => pack(message, HPACK, padded),
    read: (packed) => unpack(packed, HPACK, padded).join(''),
  },
  'hpack.js': {
    write(message: string) {
      const encoder = hpack.encoder.create();
      encoder.encodeStr(hpack.utils.toArray(message), true);
      return encoder.render();
    },
    read(pieces) {
      const decoder = hpack.decoder.create();
      for (const piece of pieces) decoder.push(piece);
      return hpack.utils.stringify(decoder.decodeStr());
    },
  },
};

const best = Object.fromEntries(
  Object.keys(CODERS).map((name) => [name, { write: Infinity, read: Infinity }]),
);
for (let turn = 0; turn < 5; turn++) {
  for (const [name, coder] of Object.entries(CODERS)) {
    const timed = (step: 'write' | 'read', inputs: unknown[]) => {
      const start = performance.now();
      const outputs = inputs.map((input) => coder[step](input));
      best[name][step] = Math.min(best[name][step], Math.round(performance.now() - start));
      return outputs;
    };
    deepStrictEqual(timed('read', timed('write', messages)), messages);
  }
}
console.log('In milliseconds:');
console.table(best);
