// npm run bench:inspect: looking inside large files, beside programs that only decode them.
import { spawnSync } from 'node:child_process';
import { statSync } from 'node:fs';
import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import { once } from 'node:events';
import { gzipSync } from 'node:zlib';
import { DIST } from '../../build/paths.js';
import { randomBytes } from '../support/inputs';
import { Scratch } from '../support/scratch';
import { execute, HUF } from './coders';
import { variedFiles } from './data';

const scratch = new Scratch();

/** As the window asks: a new worker, and slices of reading until a part has a table. */
async function firstTableSeconds(path: string) {
  const started = performance.now();
  const worker = new Worker(join(DIST, 'app/task-worker.cjs'));
  const ask = async (name: string, ...args: unknown[]) => {
    worker.postMessage({ name, args });
    return (await once(worker, 'message'))[0].value;
  };
  await ask('openLook', path, null);
  let first = -1;
  while (first < 0) first = (await ask('readOn', 0)).newParts.findIndex((part) => part.hasTables);
  await ask('lookAtPart', first);
  await ask('lookAtDetail', first, 0);
  await worker.terminate();
  return (performance.now() - started) / 1000;
}

async function compare(name: string, path: string, peer: string[]) {
  const runs = [0, 1, 2].map(() => [
    execute([...HUF, 'inspect', '--brief', path], '/dev/null'),
    execute([...peer, path], '/dev/null'),
  ]);
  const [ours, theirs] = [0, 1].map((side) => Math.min(...runs.map((run) => run[side].seconds)));
  const { size } = statSync(path);
  const figures = [
    `first table ${(await firstTableSeconds(path)).toFixed(2)} s`,
    `all in ${ours.toFixed(2)} s, ${(size / ours / 1e6).toFixed(0)} MB/s`,
    `${(theirs / ours).toFixed(2)}× the speed of ${peer[0]}`,
    `peak ${(Math.max(...runs.map(([run]) => run.peak)) / 1e6).toFixed(0)} MB`,
  ];
  console.log(`${name}, ${(size / 1e6).toFixed(0)} MB: ${figures.join('; ')}`);
}

try {
  const member = gzipSync(variedFiles(40e6));
  await compare(
    'gzip',
    scratch.writeRepeated('large.gz', member, Math.ceil(100e6 / member.length) * member.length),
    ['gzip', '-dc'],
  );

  const grain = randomBytes(1 << 20);
  const pixels = Buffer.alloc(6000 * 4000 * 3).map(
    (_, at) => 100 + 80 * Math.sin((at % 18000) / 700 + at / 9e6) + (grain[at % 999_983] & 31),
  );
  const source = scratch.write('photo.ppm', Buffer.concat([Buffer.from('P6 6000 4000 255\n'), pixels]));
  for (const kind of ['baseline', 'progressive']) {
    const path = scratch.path(`${kind}.jpg`);
    if (spawnSync('cjpeg', ['-quality', '90', `-${kind}`, '-outfile', path, source]).status !== 0)
      console.log('JPEG needs cjpeg and djpeg.');
    else await compare(`JPEG, ${kind}, 24 megapixels`, path, ['djpeg']);
  }
} finally {
  scratch.remove();
}
