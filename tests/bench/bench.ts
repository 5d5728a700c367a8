// npm run bench [folder]: the codec beside its peers, in one run. The folder holds files to compare sizes on.
import { copyFileSync, readdirSync, rmSync, statSync } from 'node:fs';
import { cpus } from 'node:os';
import { basename } from 'node:path';
import { formatBytes, formatCount } from '../../shared/units';
import { alice, CORPUS, fibonacciString, randomBytes, skewedBytes } from '../support/inputs';
import { NUMBERS } from '../support/numbers';
import { Scratch } from '../support/scratch';
import {
  execute,
  HUF,
  huf,
  hufTwiceAtOnce,
  IN_MEMORY,
  missing,
  NODE,
  peer,
  type Coder,
  type Measurement,
} from './coders';
import { filesIn, sampleText, variedFiles } from './data';

const folder = process.argv[2] ?? CORPUS;
const scratch = new Scratch();
const results = new Map<string, Measurement>();
const printRow = (...cells: string[]) =>
  console.log(
    `| ${cells.map((cell, column) => (column < 2 ? cell.padEnd(28) : cell.padStart(13))).join(' | ')} |`,
  );

/** The coders take turns, so that a slow spell of the machine falls on all. Each keeps its best time. */
function compare(data: string, files: string[], coders: Record<string, Coder | null>, turns = 1) {
  const present = Object.entries(coders).filter(([, coder]) => coder) as [string, Coder][];
  execute(['sync']);
  const runs = Array.from({ length: turns }, () => present.map(([, coder]) => files.map(coder)));
  const length = files.reduce((sum, file) => sum + statSync(file).size, 0);
  present.forEach(([name], index) => {
    const best = (field: keyof Measurement) =>
      Math.min(...runs.map((run) => run[index].reduce((sum, one) => sum + one[field], 0)));
    const peak = Math.max(...runs.flatMap((run) => run[index].map((one) => one.peak)));
    const result = { size: best('size'), encode: best('encode'), decode: best('decode'), peak };
    results.set(`${data}/${name}`, result);
    const speed = (seconds: number) =>
      length / seconds < 1e7
        ? (length / seconds / 1e6).toFixed(1)
        : formatCount(Math.round(length / seconds / 1e6));
    printRow(
      data,
      name,
      formatCount(result.size),
      speed(result.encode),
      speed(result.decode),
      (peak / 1e6).toFixed(0),
    );
  });
  for (const name of readdirSync(scratch.folder)) if (/\.\w+$/.test(name)) rmSync(scratch.path(name));
}

function compareOn(
  kind: string,
  piece: Uint8Array,
  length: number,
  coders: Record<string, Coder | null>,
  turns = 1,
) {
  compare(
    `${kind}, ${formatBytes(length).replace(/\.0+ /, ' ')}`,
    [scratch.writeRepeated('input', piece, length)],
    coders,
    turns,
  );
}

/** Each takes minutes, so they run once, side by side, and are not timed. */
function printSlowSizes(file: string) {
  const lines = ['xz -9', 'zstd -19'].filter((line) => peer(line));
  const script = `${lines.map((line) => `echo "${line}:$(${line} -c "$0" | wc -c)" &`).join(' ')} wait`;
  for (const result of execute(['bash', '-c', script, file]).stdout.match(/.+/g) ?? [])
    printRow('The same', result.split(':')[0], formatCount(Number(result.split(':')[1])), '', '', '');
}

function measureAll() {
  const kinds = {
    text: sampleText(folder),
    skewed: skewedBytes(8e6),
    random: randomBytes(8e6),
    constant: Buffer.alloc(1e6),
  };
  const plain = () => ({ huf: huf('huffman', 2), 'pigz -H -p2': peer('pigz -H -p2') });
  for (const [kind, piece] of Object.entries(kinds)) {
    for (const length of [1e3, 1e6, 64e6])
      compareOn(kind, piece, length, IN_MEMORY, kind === 'text' && length !== 1e6 ? 4 : 1);
    if (kind !== 'text') compareOn(kind, piece, 1e9, plain());
  }
  compareOn('text', kinds.text, 1e8, plain(), 3);
  compareOn(
    'text',
    kinds.text,
    1e9,
    {
      ...plain(),
      'huf, one thread': huf('huffman', 1),
      'huf, 4 times over': huf('huffman', 2, { copies: 4 }),
      'huf, 4 times, one thread': huf('huffman', 1, { copies: 4 }),
      'huf, two processes': hufTwiceAtOnce(),
      'huf, to a file': huf('huffman', 2, { toFile: true }),
      'pigz -H -p2, to a file': peer('pigz -H -p2', { toFile: true }),
    },
    2,
  );

  const smallest = (...peers: string[]) => ({
    'huf smallest': huf('smallest', 2),
    ...Object.fromEntries(peers.map((line) => [line, peer(line)])),
  });
  const varied = variedFiles(50e6);
  compareOn('varied', varied, 50e6, smallest('lbzip2 -9 -n2', 'gzip -9', 'zstd -3'), 3);
  compareOn('varied', varied, 10e6, smallest('xz -9', 'zstd -19'));
  compareOn('varied', varied, 200e6, smallest());
  compareOn('bfloat16', NUMBERS.bfloat16(200e6), 200e6, { huf: huf('huffman', 2), ...smallest() }, 3);
  printSlowSizes(scratch.path('input'));
  for (const [kind, make] of Object.entries(NUMBERS))
    compareOn(kind, make(4e6), 4e6, smallest('xz -9', 'zstd -19'));
  const hard = {
    text: kinds.text,
    zeros: kinds.constant,
    pattern: Buffer.alloc(999_999, 'abc'),
    Fibonacci: fibonacciString(16e6),
    random: randomBytes(16e6),
  };
  for (const [kind, piece] of Object.entries(hard)) compareOn(kind, piece, 16e6, smallest(), 2);

  if (!folder) return;
  const copies = filesIn(folder).map(
    (path, index) => (copyFileSync(path, scratch.path(`file${index}`)), scratch.path(`file${index}`)),
  );
  // -n leaves the file's name out, as in a .huf.
  const everyone = () => ({
    huf: huf('huffman', 2),
    'pigz -H -n': peer('pigz -H -n'),
    Huff0: IN_MEMORY.Huff0,
    ...smallest('gzip -9 -n', 'zstd -19', 'xz -9', 'bzip2 -9'),
  });
  compare(`${basename(folder)}, file by file`, copies, everyone());
  compare(basename(filesIn(folder)[0]), copies.slice(0, 1), everyone());
}

function startUpRatio() {
  const file = scratch.write('book', alice());
  const commands = [
    [...HUF, 'compress', '-f', file],
    [NODE, '-e', '0'],
  ];
  const runs = Array.from({ length: 41 }, () =>
    commands.map((command) => execute(command, undefined, { withPeak: false }).seconds),
  );
  execute([...HUF, 'decompress', '-o', `${file}.back`, `${file}.huf`]);
  execute(['cmp', file, `${file}.back`]);
  const [ours, bare] = commands.map(
    (_, index) => runs.map((run) => run[index]).sort((a, b) => a - b)[20] * 1000,
  );
  return `${(ours / bare).toFixed(2)} (${ours.toFixed(0)} ms against ${bare.toFixed(0)} ms)`;
}

function printRatios() {
  console.log('\nSpeed ratios, encode and decode:');
  for (const [ours, theirs] of [
    ['text, 64 MB/huf library', 'text, 64 MB/Huff0'],
    ['text, 64 MB/huf library', 'text, 64 MB/node:zlib'],
    ['text, 1 KB/huf library', 'text, 1 KB/node:zlib'],
    ['text, 1 GB/huf', 'text, 1 GB/pigz -H -p2'],
    ['text, 1 GB/huf, to a file', 'text, 1 GB/pigz -H -p2, to a file'],
    ['text, 1 GB/huf', 'text, 1 GB/huf, one thread'],
    ['text, 1 GB/huf, 4 times over', 'text, 1 GB/huf, 4 times, one thread'],
    ['text, 1 GB/huf, two processes', 'text, 1 GB/huf, one thread'],
    ['text, 100 MB/huf', 'text, 1 GB/huf'],
    ['varied, 50 MB/huf smallest', 'varied, 50 MB/lbzip2 -9 -n2'],
    ['bfloat16, 200 MB/huf smallest', 'bfloat16, 200 MB/huf'],
    ...['zeros', 'pattern', 'Fibonacci'].map((kind) => [
      `${kind}, 16 MB/huf smallest`,
      'text, 16 MB/huf smallest',
    ]),
  ]) {
    const [a, b] = [results.get(ours), results.get(theirs)];
    if (a && b)
      console.log(
        `  ${(b.encode / a.encode).toFixed(2)}  ${(b.decode / a.decode).toFixed(2)}  ${ours} against ${theirs}`,
      );
  }
  console.log(`Time of huf compress on 152 KB over that of node -e 0: ${startUpRatio()}`);
}

try {
  console.log(
    `${cpus()[0].model}, ${cpus().length} cores, Node ${process.version}. Rows of huf library, Huff0 and node:zlib are in memory; the rest are whole processes.\n`,
  );
  printRow('Data', 'Coder', 'Bytes', 'Encode MB/s', 'Decode MB/s', 'Peak MB');
  printRow(...Array(6).fill('---'));
  measureAll();
  printRatios();
  for (const line of missing) console.log(`Not installed: ${line}`);
} finally {
  scratch.remove();
}
