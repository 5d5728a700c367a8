import { UserError } from '../../../shared/failure';
import type { ThreadPipe } from '../lanes/thread-pipe';
import { BLOCK, expectFewEnoughEntries, paddingAfter, type TarEntry } from './entry';
import { nameUpToNul, readHeader, readPaxRecords, type TarHeader } from './tar-headers';

/** Where a header has its type. Old tars leave it zero for a file. */
const TYPE_OFFSET = 156;
const KINDS: Record<string, TarEntry['kind']> = {
  0: 'file',
  7: 'file',
  1: 'hard-link',
  2: 'link',
  5: 'folder',
  3: 'special',
  4: 'special',
  6: 'special',
};
/** Headers that are no entry: pax records (x, X and g), GNU's long names (L and K) and a volume's label (V). */
const EXTENSION_TYPES = 'xXgLKV';
const LONG_NAMES: Record<string, string> = { L: 'path', K: 'linkpath' };
const LONGEST_EXTENSION = 16 << 20;
const MOST_EXTENSIONS_AN_ENTRY = 8;
const MOST_SPARSE_PARTS = 1 << 20;

const damaged = (cause: string): UserError =>
  new UserError(
    'bad-tar',
    `The tar inside is damaged: ${cause}. For what is left of it, restore the .tar and open that with tar.`,
  );
const unsupported = (path: string, what: string): UserError =>
  new UserError(
    'unsupported-tar',
    `${path} is ${what}, which is not read here. Restore the .tar, and open that with tar.`,
  );

/** Reads the tars of POSIX, GNU tar and bsdtar, an entry at a time. */
export class TarReader {
  private readonly buffer = Buffer.allocUnsafe(512 << 10);
  private start = 0;
  private end = 0;
  private entries = 0;
  /** How many bytes of the present entry's data, and of the padding after it, are still in the pipe. */
  private unread = 0;
  private padding = 0;
  private isSparse = false;

  constructor(private readonly pipe: ThreadPipe) {}

  /** Null at the end. What is left of the entry before is skipped. */
  next(): TarEntry | null {
    this.take(this.unread + this.padding);
    const fields = new Map<string, string>();
    for (let extensions = 0; extensions < MOST_EXTENSIONS_AN_ENTRY; extensions++) {
      const bytes = this.bytes(BLOCK);
      if (bytes[0] === 0 && bytes.every((byte) => byte === 0)) return this.finish();
      const header = readHeader(bytes);
      if (!header)
        throw this.entries === 0 ? this.notATar() : damaged(`entry ${this.entries + 1} has no valid header`);
      const type = bytes[TYPE_OFFSET] === 0 ? '0' : String.fromCharCode(bytes[TYPE_OFFSET]);
      if (!EXTENSION_TYPES.includes(type)) return this.entryOf(header, type, fields);
      const size = header.size ?? 0;
      if (size < 0 || size > LONGEST_EXTENSION) throw damaged('a header is too long');
      const body = this.bytes(size + paddingAfter(size)).subarray(0, size);
      const records =
        type in LONG_NAMES
          ? [[LONG_NAMES[type], nameUpToNul(body)]]
          : /x/i.test(type)
            ? readPaxRecords(body)
            : [];
      if (!records) throw damaged(`the header of entry ${this.entries + 1} cannot be read`);
      for (const [key, value] of records) fields.set(key, value);
    }
    throw damaged('an entry has too many headers');
  }

  /** Gives the present file's bytes, each piece with its place. What a sparse file skips is zeros. */
  readFile(size: number, use: (piece: Uint8Array, position: number) => void): void {
    for (const [offset, length] of this.isSparse ? this.readSparseMap() : [[0, size]]) {
      if (!(offset + length <= size && length <= this.unread))
        throw damaged('the map of a sparse file is wrong');
      let position = offset;
      this.take(length, (piece) => use(piece, (position += piece.length) - piece.length));
      this.unread -= length;
    }
  }

  private entryOf(header: TarHeader, type: string, fields: Map<string, string>): TarEntry {
    const path = fields.get('GNU.sparse.name') ?? fields.get('path') ?? header.path;
    const kind = KINDS[type] === 'file' && path.endsWith('/') ? 'folder' : KINDS[type];
    this.isSparse = fields.get('GNU.sparse.major') === '1';
    if (type === 'S' || (!this.isSparse && fields.has('GNU.sparse.size')))
      throw unsupported(path, "a sparse file in one of GNU tar's old formats");
    if (type === 'D') throw unsupported(path, 'part of an incremental backup');
    if (!kind) throw unsupported(path, `of the type “${type}”`);
    expectFewEnoughEntries(++this.entries);
    this.unread = kind === 'file' ? Number(fields.get('size') ?? header.size ?? 0) : 0;
    this.padding = paddingAfter(this.unread);
    const size = this.isSparse ? Number(fields.get('GNU.sparse.realsize')) : this.unread;
    if (![size, this.unread].every((bytes) => Number.isSafeInteger(bytes) && bytes >= 0))
      throw damaged(`${path} has an impossible size`);
    const seconds = Number(fields.get('mtime') ?? header.seconds) || 0;
    const linksTo =
      kind === 'link' || kind === 'hard-link' ? (fields.get('linkpath') ?? header.linksTo) : undefined;
    return { kind, path, size, mode: header.mode ?? 0o644, seconds, linksTo };
  }

  /** A sparse file starts with lines of digits: how many parts hold data, then each one's offset and length. */
  private readSparseMap(): number[][] {
    const numbers: number[] = [];
    for (let rest = ''; numbers.length <= 2 * (numbers[0] ?? 0);) {
      const lines = (rest + this.bytes(BLOCK).toString('latin1')).split('\n');
      rest = lines.pop()!.slice(0, BLOCK);
      this.unread -= BLOCK;
      if (this.unread < 0 || numbers[0] > MOST_SPARSE_PARTS || !lines.every((line) => /^\d+$/.test(line)))
        throw damaged('the map of a sparse file is wrong');
      numbers.push(...lines.map(Number));
    }
    return Array.from({ length: numbers[0] }, (_, part) => numbers.slice(1 + 2 * part, 3 + 2 * part));
  }

  /** Reads on to the end, where the checksum is. A second archive there must not be passed over in silence. */
  private finish(): null {
    do {
      if (this.buffer.subarray(this.start, this.end).some((byte) => byte !== 0))
        throw damaged('more follows its end');
    } while (this.refill());
    return null;
  }

  private notATar(): UserError {
    return new UserError('not-tar', 'It holds a single file, not a tar archive.');
  }

  private refill(): boolean {
    this.start = 0;
    this.end = this.pipe.readSome(this.buffer);
    return this.end > 0;
  }

  private take(length: number, use?: (piece: Buffer) => void): void {
    for (let left = length; left > 0;) {
      if (this.start === this.end && !this.refill())
        throw this.entries === 0 ? this.notATar() : damaged('it is cut short');
      const part = Math.min(left, this.end - this.start);
      use?.(this.buffer.subarray(this.start, this.start + part));
      this.start += part;
      left -= part;
    }
  }

  private bytes(length: number): Buffer {
    const bytes = Buffer.allocUnsafe(length);
    let filled = 0;
    this.take(length, (piece) => (filled += piece.copy(bytes, filled)));
    return bytes;
  }
}
