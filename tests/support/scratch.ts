import { closeSync, mkdtempSync, openSync, readdirSync, rmSync, writeFileSync, writeSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** A folder for one test's files. */
export class Scratch {
  readonly folder = mkdtempSync(join(tmpdir(), 'huf-test-'));

  path = (name: string) => join(this.folder, name);
  names = () => readdirSync(this.folder).sort();
  temporaries = () => this.names().filter((name) => name.endsWith('.tmp'));
  remove = () => rmSync(this.folder, { recursive: true, force: true });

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

  /** Takes no room on the disk, and far longer to compress than any test waits. */
  writeEndless(name: string) {
    const fd = openSync(this.path(name), 'w');
    writeSync(fd, 'the end', 400e9);
    closeSync(fd);
    return this.path(name);
  }
}
