// The page's one kind of worker. It does the app's tasks on files that are Blobs, and codes a job's pieces.
import { attempt } from '../../shared/app/failures';
import type { OpenFile } from '../../shared/app/open-file';
import { createTasks } from '../../shared/app/tasks';
import { MemorySource, type SeekableSource } from '../../shared/codec/byte-source';
import type { Method } from '../../shared/codec/methods';
import { Compressor } from '../../shared/codec/web/compressor';
import { Decompressor } from '../../shared/codec/web/decompressor';
import type { Coder } from '../../shared/codec/web/stream-pair';
import { UserError } from '../../shared/failure';
import { restoreCourseBytes } from '../../shared/foreign/course/restore';
import type { SentFile } from './sent-file';

declare class FileReaderSync {
  readAsArrayBuffer(blob: Blob): ArrayBuffer;
}

/** A read takes milliseconds whatever its size, so it reads far ahead. */
const WINDOW_BYTES = 1 << 20;

class BlobSource implements SeekableSource {
  position = 0;
  readonly size: number;
  private window = new Uint8Array();
  private start = 0;

  constructor(private readonly blob: Blob) {
    this.size = blob.size;
    if (this.size > 0) this.moveWindow(0);
  }

  read(into: Uint8Array): number {
    const end = Math.min(this.size, this.position + into.length);
    if (end <= this.position) return 0;
    if (this.position < this.start || end > this.start + this.window.length) this.moveWindow(into.length);
    into.set(this.window.subarray(this.position - this.start, end - this.start));
    const length = end - this.position;
    this.position = end;
    return length;
  }

  private moveWindow(least: number): void {
    try {
      const part = this.blob.slice(this.position, this.position + Math.max(least, WINDOW_BYTES));
      this.window = new Uint8Array(new FileReaderSync().readAsArrayBuffer(part));
      this.start = this.position;
    } catch {
      throw new UserError('unreadable-blob', 'It can no longer be read. It may have been changed or moved.');
    }
  }
}

const open = ({ name, contents }: SentFile): OpenFile => ({
  name,
  source: contents instanceof Blob ? new BlobSource(contents) : new MemorySource(new Uint8Array(contents)),
  close: () => undefined,
});

let coder: Coder;

const TASKS = {
  ...createTasks(open),
  /** Without a method it restores. */
  startCoding: (method: Method | null, limit: number): void =>
    void (coder = method ? new Compressor(method) : new Decompressor(limit)),
  /** Null ends the input. */
  codePiece: (piece: ArrayBuffer | null): Uint8Array<ArrayBuffer>[] => [
    ...(piece ? coder.write(new Uint8Array(piece)) : coder.end()),
  ],
  restoreCourseFile: (bytes: ArrayBuffer): ReturnType<typeof restoreCourseBytes> =>
    restoreCourseBytes(new Uint8Array(bytes)),
};

export type WorkerTasks = typeof TASKS;

onmessage = async ({ data: { name, args } }: MessageEvent<{ name: keyof WorkerTasks; args: unknown[] }>) => {
  const outcome = await attempt(() => (TASKS[name] as (...args: unknown[]) => unknown)(...args));
  const pieces = name === 'codePiece' && outcome.ok ? (outcome.value as Uint8Array<ArrayBuffer>[]) : [];
  postMessage(outcome, { transfer: pieces.map(({ buffer }) => buffer) });
};
