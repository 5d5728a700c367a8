// Runs one coder on one file, always in a process of its own so that its peak memory is its own.
import { spawnSync } from 'node:child_process';
import { closeSync, existsSync, openSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { CACHE, DIST, ROOT } from '../../build/paths.js';
import { hasCommand } from '../../build/processes';

export interface Measurement {
  size: number;
  /** In seconds. */
  encode: number;
  decode: number;
  /** In bytes, or NaN without GNU time. */
  peak: number;
}

export type Coder = (file: string) => Measurement;

export const NODE = process.execPath;
export const HUF = [NODE, join(DIST, 'cli/huf.cjs')];
/** Named with the command that installs each. */
export const missing = new Set<string>();

const HAS_TIME = spawnSync('/usr/bin/time', ['-f', '%M', 'true']).status === 0;
if (!HAS_TIME) missing.add('GNU time, for peak memory: sudo apt-get install time');

// Extra certificates slow the start of every Node process, which would flatter our ratio to a bare one.
const env = { ...process.env, NODE_EXTRA_CA_CERTS: undefined };

export function execute(command: string[], outputPath?: string, { withPeak = HAS_TIME } = {}) {
  const output = outputPath ? openSync(outputPath, 'w') : 'pipe';
  const [program, ...args] = withPeak ? ['/usr/bin/time', '-f', '%M', ...command] : command;
  const start = performance.now();
  const { status, stdout, stderr } = spawnSync(program, args, {
    stdio: ['ignore', output, 'pipe'],
    encoding: 'utf8',
    env,
  });
  const seconds = (performance.now() - start) / 1000;
  if (output !== 'pipe') closeSync(output);
  if (status !== 0) throw new Error(`${command.join(' ')} failed: ${stderr}`);
  return { seconds, stdout, peak: withPeak ? 1024 * Number(stderr.trim().split('\n').at(-1)) : NaN };
}

/** A core that has idled is slow to get going, which would decide a short run. Those get the best of three. */
function timed(command: string[]) {
  const runs = [execute(command, '/dev/null')];
  while (runs.length < 3 && runs[0].seconds < 2.5 && runs[0].seconds > 0.2)
    runs.push(execute(command, '/dev/null'));
  return runs.reduce((best, run) => (run.seconds < best.seconds ? run : best));
}

function inMemory(...command: string[]): Coder {
  return (file) => {
    const calls = Math.ceil(4e6 / statSync(file).size);
    const { stdout, peak } = execute([...command, file, '8', String(calls)]);
    const [size, encode, decode] = stdout.split(' ').map(Number);
    return { size, encode, decode, peak };
  };
}

function huff0(): Coder | null {
  const program = join(CACHE, 'huff0');
  if (spawnSync('cc', ['-O2', join(ROOT, 'tests/bench/huff0.c'), '-o', program, '-l:libzstd.a']).status === 0)
    return inMemory(program);
  missing.add('Huff0, from zstd 1.5.4 to 1.5.7: sudo apt-get install gcc libzstd-dev');
  return null;
}

export const IN_MEMORY: Record<string, Coder | null> = {
  'huf library': inMemory(NODE, join(ROOT, 'tests/bench/in-memory.js'), 'huf'),
  Huff0: huff0(),
  'node:zlib': inMemory(NODE, join(ROOT, 'tests/bench/in-memory.js'), 'zlib'),
};

/**
 * A first run of each command writes a file, and the round trip is checked on those.
 * The timed runs write to /dev/null, or with `toFile` are those first runs.
 */
function wholeProcess(pack: string[], unpack: string[], { toFile = false, copies = 1 } = {}): Coder {
  const checkedSizes = new Map<string, number>();
  const id = Math.random().toString(36).slice(2);
  return (file) => {
    const [packed, restored] = [`${file}.${id}`, `${file}.restored`];
    const both = (...outputs: string[]) => [
      execute([...pack, file], outputs[0]),
      execute([...unpack, packed], outputs[1]),
    ];
    let runs = toFile || !existsSync(packed) ? both(packed, restored) : null;
    if (runs) {
      execute(['cmp', file, restored]);
      checkedSizes.set(file, statSync(packed).size);
      rmSync(restored);
      // Or the disk's writing would take a core from the next run.
      execute(['sync']);
    }
    if (!toFile) {
      const many = (path: string) => Array<string>(copies).fill(path);
      runs = [timed([...pack, ...many(file)]), timed([...unpack, ...many(packed)])];
    }
    const [encode, decode] = runs!;
    return {
      size: checkedSizes.get(file)!,
      encode: encode.seconds / copies,
      decode: decode.seconds / copies,
      peak: Math.max(encode.peak, decode.peak),
    };
  };
}

export function huf(method: string, threads: number, options = {}): Coder {
  const flags = ['-c', '--threads', String(threads)];
  return wholeProcess(
    [...HUF, 'compress', '--method', method, ...flags],
    [...HUF, 'decompress', ...flags],
    options,
  );
}

/** Two one-thread processes side by side: all that this machine's second core can give at the moment. */
export function hufTwiceAtOnce(): Coder {
  const twice = (command: string) => [
    'bash',
    '-c',
    `"$0" "$1" ${command} -c --threads 1 "$2" >/dev/null & "$0" "$1" ${command} -c --threads 1 "$2" && wait $!`,
    ...HUF,
  ];
  const coder = wholeProcess(twice('compress'), twice('decompress'));
  return (file) => {
    const result = coder(file);
    return { ...result, encode: result.encode / 2, decode: result.decode / 2 };
  };
}

export function peer(line: string, options = {}): Coder | null {
  const [program, ...flags] = line.split(' ');
  if (hasCommand(program))
    return wholeProcess(
      [program, ...flags, '-c'],
      [program, '-d', '-c', ...flags.filter((flag) => /^-[np]\d/.test(flag))],
      options,
    );
  missing.add(`${program}: sudo apt-get install ${program === 'xz' ? 'xz-utils' : program}`);
  return null;
}
