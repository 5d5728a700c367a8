// A folder with everything that an archive must keep, and a way to compare two folders entry by entry.
import { createHash } from 'node:crypto';
import {
  chmodSync,
  linkSync,
  lstatSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  readlinkSync,
  symlinkSync,
  utimesSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { prose, randomBytes } from './inputs';

const IS_WINDOWS = process.platform === 'win32';

export function plantTree(root: string) {
  const files = {
    'a/index.html': 'first',
    'b/index.html': 'second',
    '.git/HEAD': 'ref: refs/heads/main\n',
    'empty.txt': '',
    'one block': 'x'.repeat(512),
    'large.bin': Buffer.concat([prose(5_000_000), randomBytes(300_001)]),
    'run.sh': '#!/bin/sh\n',
    'отчёт 😀/résumé.txt': 'é',
    [`${'long-'.repeat(14)}/${'name-'.repeat(14)}.txt`]: 'long',
    ...(!IS_WINDOWS && { 'two\nlines': 'odd', 'locked/inside': 'kept' }),
  };
  for (const [name, contents] of Object.entries(files)) {
    mkdirSync(dirname(join(root, name)), { recursive: true });
    writeFileSync(join(root, name), contents);
    utimesSync(join(root, name), 1e9, 1e9 + name.length);
  }
  mkdirSync(join(root, 'nothing/here'), { recursive: true });
  linkSync(join(root, 'run.sh'), join(root, 'same.sh'));
  utimesSync(join(root, 'a'), 1e9, 1.5e9);
  if (IS_WINDOWS) return root;
  chmodSync(join(root, 'run.sh'), 0o755);
  chmodSync(join(root, 'a/index.html'), 0o600);
  chmodSync(join(root, 'locked'), 0o700);
  for (const [name, target] of Object.entries({
    'to-a': 'a',
    dangling: `../${'é'.repeat(80)}`,
    absolute: '/nowhere',
  }))
    symlinkSync(target, join(root, name));
  return root;
}

/** One line for each entry, with its kind, mode, time and contents. */
export function describeTree(root: string, path = ''): string[] {
  const stats = lstatSync(join(root, path));
  if (stats.isSymbolicLink()) return [`${path} -> ${readlinkSync(join(root, path))}`];
  const line = `${path} ${(stats.mode & 0o7777).toString(8)} ${Math.floor(stats.mtimeMs / 1000)}`;
  if (stats.isFile())
    return [
      `${line} ${stats.nlink} ${createHash('sha1')
        .update(readFileSync(join(root, path)))
        .digest('hex')}`,
    ];
  return [
    line,
    ...readdirSync(join(root, path))
      .sort()
      .flatMap((name) => describeTree(root, `${path}/${name}`)),
  ];
}
