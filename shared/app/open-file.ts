import type { SeekableSource } from '../codec/byte-source';

/** A file as a worker reads it. */
export interface OpenFile {
  name: string;
  source: SeekableSource;
  close(): void;
}

export type Opener<File> = (file: File) => OpenFile;

export function withOpen<File, T>(open: Opener<File>, file: File, use: (opened: OpenFile) => T): T {
  const opened = open(file);
  try {
    return use(opened);
  } finally {
    opened.close();
  }
}

export function readStart(source: SeekableSource, length: number = source.size): Uint8Array {
  const bytes = new Uint8Array(Math.min(length, source.size));
  source.position = 0;
  return bytes.subarray(0, source.read(bytes));
}
