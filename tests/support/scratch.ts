import { spawnSync } from 'node:child_process';
import {
  closeSync,
  statSync,
  truncateSync,
  mkdtempSync,
  openSync,
  readdirSync,
  rmSync,
  writeFileSync,
  writeSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const HOLE_PROBE = 64 << 20;

/** A folder for one test's files. Its name has a space and an accent, as many users' folders do. */
export class Scratch {
  readonly folder = mkdtempSync(join(tmpdir(), 'huf tést-'));

  path = (name: string) => join(this.folder, name);
  names = () => readdirSync(this.folder).sort();
  temporaries = () => this.names().filter((name) => name.endsWith('.tmp'));
  remove = () => rmSync(this.folder, { recursive: true, force: true, maxRetries: 5 });

  write(name: string, contents: string | Uint8Array) {
    writeFileSync(this.path(name), contents);
    return this.path(name);
  }

  writeRepeated(name: string, piece: Uint8Array, length: number) {
    const fd = openSync(this.path(name), 'w');
    for (let left = length; left > 0;) left -= writeSync(fd, piece, 0, Math.min(left, piece.length));
    closeSync(fd);
    return this.path(name);
  }

  /** Takes no room on the disk, and far longer to compress than any test waits. Where files cannot have holes, it is 2 GB. */
  writeEndless(name: string) {
    const path = this.write(name, '');
    // NTFS leaves holes only in a file that is marked for them.
    if (process.platform === 'win32') spawnSync('fsutil', ['sparse', 'setflag', path]);
    truncateSync(path, HOLE_PROBE);
    const hasHoles = statSync(path).blocks * 512 < HOLE_PROBE / 2;
    truncateSync(path, hasHoles ? 400e9 : 2e9);
    return path;
  }
}
