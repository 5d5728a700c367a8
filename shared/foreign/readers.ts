import type { SeekableSource } from '../codec/byte-source';
import { COURSE_READERS, PRINCETON_READER, suspectedReader } from './course/reader';
import { GZIP } from './deflate/gzip';
import { PNG } from './deflate/png';
import { ZIP } from './deflate/zip';
import { ZLIB } from './deflate/zlib';
import { Fault, type Reader } from './description';
import { HUF } from './huf';
import { JPEG } from './jpeg/reader';

/** Those with a signature come first, and those that must guess last. */
const READERS: Reader[] = [HUF, GZIP, PNG, JPEG, ...COURSE_READERS, ZIP, ZLIB, PRINCETON_READER];

export function findReader(source: SeekableSource): Reader | undefined {
  return READERS.find((reader) => reader.recognises(source));
}

export function expectReader(source: SeekableSource): Reader {
  const reader = findReader(source) ?? suspectedReader(source);
  if (reader) return reader;
  const cause =
    source.size === 0 ? 'It is empty' : 'It is not a .huf, a course file, gzip, zlib, zip, PNG or JPEG';
  throw new Fault('unsupported', `${cause}, so there is no Huffman code to show.`);
}
