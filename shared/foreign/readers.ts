import type { SeekableSource } from '../codec/byte-source';
import { UserError } from '../failure';
import { readAt } from './bytes';
import { COURSE_READERS, PRINCETON_READER, suspectedReader } from './course/reader';
import { GZIP } from './deflate/gzip';
import { PNG } from './deflate/png';
import { ENCLOSED_ZIP, ZIP } from './deflate/zip';
import { ZLIB } from './deflate/zlib';
import { ReadError, type Reader } from './description';
import { HUF } from './huf/reader';
import { JPEG } from './jpeg/reader';
import { nameOtherFormat } from './other-formats';

const START_BYTES = 1024;
/** A text has no byte below this one. */
const TAB = 9;

/** Those with a signature come first, and those that must guess last. */
const READERS: Reader[] = [
  HUF,
  GZIP,
  PNG,
  JPEG,
  ...COURSE_READERS,
  ZIP,
  ENCLOSED_ZIP,
  ZLIB,
  PRINCETON_READER,
];

export function findReader(source: SeekableSource): Reader | undefined {
  return READERS.find((reader) => reader.recognises(source));
}

export function expectReader(source: SeekableSource): Reader {
  const known = findReader(source);
  if (known) return known;
  const start = readAt(source, 0, START_BYTES);
  const other = nameOtherFormat(start);
  const suspected = other ? undefined : suspectedReader(source);
  if (suspected) return suspected;
  if (source.size === 0)
    throw new ReadError('unsupported', 'It is empty, so there is no Huffman code to show.');
  const read = 'a .huf, a course file, gzip, zlib, zip, PNG or JPEG';
  if (other)
    throw new ReadError('unsupported', `It is ${other}. That format is not read here, only ${read}.`);
  if (start.some((byte) => byte < TAB))
    throw new ReadError('unsupported', `It is not ${read}, which are the formats that are read.`);
  throw new UserError(
    'plain-text',
    'It is a text, and is not coded. To see a Huffman code for it, open it in Text.',
  );
}
