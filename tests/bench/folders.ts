// npm run bench:folders: many small files one by one, and node_modules packed and listed, beside gzip and tar.
import { mkdirSync, readdirSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../../build/paths.js';
import { formatCount } from '../../shared/units';
import { prose } from '../support/inputs';
import { Scratch } from '../support/scratch';
import { execute, HUF } from './coders';

const scratch = new Scratch();

/** The commands take turns, and each keeps its median time. `settle` gives the result's size, and removes it. */
function compare(title: string, turns: number, commands: Record<string, string[]>, settle: () => number) {
  const runs = Array.from({ length: turns }, () =>
    Object.values(commands).map(
      (command) => (execute(['sync']), { ...execute(command, '/dev/null'), size: settle() }),
    ),
  );
  const medians = Object.keys(commands).map(
    (_, at) => runs.map((run) => run[at]).sort((a, b) => a.seconds - b.seconds)[turns >> 1],
  );
  console.log(title);
  console.table(
    medians.map(({ seconds, size, peak }, at) => ({
      command: Object.keys(commands)[at],
      seconds: seconds.toFixed(2),
      'times as fast': (medians[0].seconds / seconds).toFixed(2),
      bytes: formatCount(size),
      'peak MB': Math.round(peak / 1e6),
    })),
  );
}

function removeResults() {
  const names = readdirSync(scratch.folder, { recursive: true, encoding: 'utf8' });
  const results = names.filter((name) => /\.(huf|gz)$/.test(name)).map(scratch.path);
  const size = results.reduce((sum, path) => sum + statSync(path).size, 0);
  for (const path of results) rmSync(path);
  return size;
}

try {
  const text = prose(2000 * 4000);
  for (let file = 0; file < 2000; file++) {
    mkdirSync(scratch.path(`${file % 20}`), { recursive: true });
    scratch.write(`${file % 20}/${file}.txt`, text.subarray(4000 * file, 4000 * (file + 1)));
  }
  compare(
    '2,000 files of 4 KB, each flushed',
    5,
    {
      'gzip --synchronous -r': ['gzip', '--synchronous', '-rk', scratch.folder],
      'huf -r': [...HUF, '-qr', scratch.folder],
    },
    removeResults,
  );
  const pack = (method: string) => [
    ...HUF,
    'compress',
    '--tar',
    '--method',
    method,
    join(ROOT, 'node_modules'),
    '-o',
    scratch.path('all.huf'),
  ];
  compare(
    'node_modules in one file',
    process.argv.includes('--once') ? 1 : 3,
    {
      'tar -cz': ['tar', '-czf', scratch.path('all.gz'), '-C', ROOT, 'node_modules'],
      'huf --tar': pack('huffman'),
      'huf --tar, smallest': pack('smallest'),
    },
    removeResults,
  );
  execute(['tar', '-czf', scratch.path('all.gz'), '-C', ROOT, 'node_modules']);
  execute(pack('huffman'));
  compare(
    "Listing node_modules' archive",
    5,
    {
      'tar -tzf': ['tar', '-tzf', scratch.path('all.gz')],
      'huf list': [...HUF, 'list', scratch.path('all.huf')],
    },
    () => 0,
  );
} finally {
  scratch.remove();
}
