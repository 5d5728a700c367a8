import { UserError } from '../failure';
import { BLOCK, expectFewEnoughEntries, paddingAfter, type TarEntry } from './entry';
import { nameUpToNul, readHeader, readPaxRecords, type TarHeader } from './read-header';
import { mapInData, mapInHeader, mapInRecords, sizeInHeader, type SparseMap } from './sparse-map';

type Records = [key: string, value: string][];

/** Where a header has its type. Old tars leave it zero for a file. */
const TYPE_OFFSET = 156;
const KINDS: Record<string, TarEntry['kind']> = {
  0: 'file',
  7: 'file',
  S: 'file',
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
const MOST_GLOBAL_RECORDS = 16;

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
const wrongMap = (): UserError => damaged('the map of a sparse file is wrong');
const notATar = (): UserError => new UserError('not-tar', 'It holds a single file, not a tar archive.');

/** Whether the .huf may be sound, and it is the tar inside that cannot be read. */
export const isTarFault = (code: string): boolean =>
  ['not-tar', 'bad-tar', 'unsupported-tar', 'too-many'].includes(code);

/** Reads the tars of POSIX, GNU tar and bsdtar, an entry at a time. */
export class TarReader {
  /** Sentences for the user, complete once the last entry has been read. */
  readonly notes: string[] = [];
  private piece: Uint8Array = new Uint8Array();
  private start = 0;
  private entries = 0;
  /** How many bytes of the present entry's data, and of the padding after it, have not been taken yet. */
  private unread = 0;
  private padding = 0;
  private sparseMap: SparseMap | null = null;
  /** As in GNU tar, these hold for every entry until the next global header replaces them. */
  private globalRecords: Records = [];

  /** `nextPiece` gives no bytes only at the end, and may use its buffer again. */
  constructor(private readonly nextPiece: () => Uint8Array) {}

  /** What is left of an entry's data is skipped when the next one is asked for. */
  *[Symbol.iterator](): Generator<TarEntry> {
    for (let entry; (entry = this.next());) yield entry;
  }

  /** Gives the present file's bytes, each piece with its place, in order. What a sparse file skips is zeros. */
  readFile(size: number, use: (piece: Uint8Array, position: number) => void): void {
    const map = this.sparseMap ?? [0, size];
    for (let part = 0, position = 0; part < map.length; part += 2) {
      const [offset, length] = [map[part], map[part + 1]];
      if (length === 0) continue;
      const isInside = offset >= position && offset + length <= size && length > 0 && length <= this.unread;
      if (!isInside || !Number.isInteger(offset) || !Number.isInteger(length)) throw wrongMap();
      position = offset;
      this.take(length, (piece) => use(piece, (position += piece.length) - piece.length));
      this.unread -= length;
    }
  }

  private next(): TarEntry | null {
    this.take(this.unread + this.padding);
    if (this.entries > 0 && !this.hasMore()) {
      this.notes.push('The tar ends without its closing blocks, so entries after its last may be missing.');
      return null;
    }
    let records: Records = [];
    for (let extensions = 0; extensions < MOST_EXTENSIONS_AN_ENTRY; extensions++) {
      const bytes = this.bytes(BLOCK);
      if (bytes[0] === 0 && bytes.every((byte) => byte === 0)) return this.finish();
      const header = readHeader(bytes);
      if (!header)
        throw this.entries === 0 ? notATar() : damaged(`entry ${this.entries + 1} has no valid header`);
      const type = bytes[TYPE_OFFSET] === 0 ? '0' : String.fromCharCode(bytes[TYPE_OFFSET]);
      if (!EXTENSION_TYPES.includes(type))
        return this.entryOf(bytes, header, type, this.globalRecords.concat(records));
      const more = this.readExtension(type, header.size ?? 0);
      if (type === 'g')
        this.globalRecords = more
          .filter(([key]) => ['path', 'linkpath', 'size', 'mtime'].includes(key))
          .slice(-MOST_GLOBAL_RECORDS);
      else records = records.concat(more);
    }
    throw damaged('an entry has too many headers');
  }

  private readExtension(type: string, size: number): Records {
    if (size < 0 || size > LONGEST_EXTENSION) throw damaged('a header is too long');
    const body = this.bytes(size + paddingAfter(size)).subarray(0, size);
    if (type in LONG_NAMES) return [[LONG_NAMES[type], nameUpToNul(body)]];
    const records = type === 'V' ? [] : readPaxRecords(body);
    if (!records) throw damaged(`the header of entry ${this.entries + 1} cannot be read`);
    return records;
  }

  private entryOf(block: Uint8Array, header: TarHeader, type: string, records: Records): TarEntry {
    const fields = new Map(records);
    // An empty value takes back a global one.
    const field = (key: string): string | undefined => fields.get(key) || undefined;
    const path = field('GNU.sparse.name') ?? field('path') ?? header.path;
    const kind = KINDS[type] === 'file' && path.endsWith('/') ? 'folder' : KINDS[type];
    if (type === 'D') throw unsupported(path, 'part of an incremental backup');
    if (!kind) throw unsupported(path, `of the type “${type}”`);
    expectFewEnoughEntries(++this.entries);
    this.unread = kind === 'file' ? Number(field('size') ?? header.size ?? 0) : 0;
    this.padding = paddingAfter(this.unread);
    const sparseSize =
      type === 'S' ? sizeInHeader(block) : (field('GNU.sparse.realsize') ?? field('GNU.sparse.size'));
    const size = Number(sparseSize ?? this.unread);
    if (![size, this.unread].every((bytes) => Number.isSafeInteger(bytes) && bytes >= 0))
      throw damaged(`${path} has an impossible size`);
    this.sparseMap =
      sparseSize === undefined ? null : this.readSparseMap(type === 'S' ? block : null, records);
    const seconds = Number(field('mtime') ?? header.seconds) || 0;
    const linksTo =
      kind === 'link' || kind === 'hard-link' ? (field('linkpath') ?? header.linksTo) : undefined;
    return { kind, path, size, mode: header.mode ?? 0o644, seconds, linksTo };
  }

  private readSparseMap(oldHeader: Uint8Array | null, records: Records): SparseMap {
    const blockOfData = (): Uint8Array => {
      if ((this.unread -= BLOCK) < 0) throw wrongMap();
      return this.bytes(BLOCK);
    };
    const map = oldHeader
      ? mapInHeader(oldHeader, () => this.bytes(BLOCK))
      : records.some(([key, value]) => key === 'GNU.sparse.major' && value === '1')
        ? mapInData(blockOfData)
        : mapInRecords(records);
    if (!map) throw wrongMap();
    return map;
  }

  /** Reads on to the end, where the checksum is. A second archive there must not be passed over in silence. */
  private finish(): null {
    for (; this.hasMore(); this.start = this.piece.length)
      if (this.piece.subarray(this.start).some((byte) => byte !== 0)) throw damaged('more follows its end');
    return null;
  }

  private hasMore(): boolean {
    if (this.start === this.piece.length) [this.piece, this.start] = [this.nextPiece(), 0];
    return this.piece.length > 0;
  }

  private take(length: number, use?: (piece: Uint8Array) => void): void {
    for (let left = length; left > 0;) {
      if (!this.hasMore()) throw this.entries === 0 ? notATar() : damaged('it is cut short');
      const part = Math.min(left, this.piece.length - this.start);
      use?.(this.piece.subarray(this.start, this.start + part));
      this.start += part;
      left -= part;
    }
  }

  /** They are valid until the next read. */
  private bytes(length: number): Uint8Array {
    if (this.start + length <= this.piece.length)
      return this.piece.subarray(this.start, (this.start += length));
    const bytes = new Uint8Array(length);
    let filled = 0;
    this.take(length, (piece) => bytes.set(piece, (filled += piece.length) - piece.length));
    return bytes;
  }
}
