// Formats that are known by their first bytes alone: to say what a file is, and whether it is compressed already.

interface Format {
  start: RegExp;
  /** Completes "It is …". */
  name: string;
  /** Completes "…, which …", for one that no reader takes. */
  coding?: string;
  /** It is often worth compressing. All the others are compressed already. */
  mayShrink?: boolean;
  /** A browser can draw it. */
  isPicture?: boolean;
}

/* eslint-disable no-control-regex */
// prettier-ignore
const FORMATS: Format[] = [
  { start: /^\x1f\x8b/, name: 'a gzip file' },
  { start: /^PK(\x03\x04|\x05\x06)/, name: 'a zip file' },
  { start: /^\x89PNG\r\n/, name: 'a PNG picture', isPicture: true },
  { start: /^\xff\xd8\xff/, name: 'a JPEG picture', isPicture: true },
  { start: /^BZh[1-9]/, name: 'a bzip2 file', coding: 'uses Huffman codes' },
  { start: /^\x28\xb5\x2f\xfd/, name: 'a zstd file', coding: 'uses Huffman codes for its literals' },
  { start: /^%PDF-/, name: 'a PDF', coding: 'mostly uses the Huffman codes of DEFLATE or JPEG', mayShrink: true },
  { start: /^(ID3[\x02-\x04]|\xff[\xfa\xfb\xf2\xf3\xe2\xe3])/, name: 'an MP3 file', coding: 'uses fixed Huffman tables' },
  { start: /^RIFF[^]{4}WEBP/, name: 'a WebP picture', coding: 'uses Huffman codes where it is lossless', isPicture: true },
  { start: /^wOF2/, name: 'a WOFF2 font', coding: "uses Brotli's Huffman codes" },
  { start: /^wOFF/, name: 'a WOFF font', coding: "uses DEFLATE's Huffman codes" },
  { start: /^Rar!\x1a\x07/, name: 'a RAR archive', coding: 'uses Huffman codes' },
  { start: /^\xfd7zXZ/, name: 'an xz file', coding: 'uses a range coder' },
  { start: /^7z\xbc\xaf/, name: 'a 7z archive' },
  { start: /^GIF8[79]a/, name: 'a GIF picture', coding: 'uses LZW', isPicture: true },
  { start: /^\0\0[^]{2}ftyp/, name: 'an MP4, MOV or HEIC file' },
  { start: /^\x1a\x45\xdf\xa3/, name: 'a WebM or Matroska video' },
  { start: /^OggS\0/, name: 'an Ogg file' },
  { start: /^fLaC[\0\x80]/, name: 'a FLAC file' },
  { start: /^BM[^]{12}[\x0c\x28\x6c\x7c]\0\0\0/, name: 'a BMP picture', mayShrink: true, isPicture: true },
  { start: /^[^]{257}ustar/, name: 'a tar archive', coding: 'is not compressed', mayShrink: true },
];

/** Every format shows within this many bytes. */
const MARKED_BYTES = 262;

function formatOf(start: Uint8Array): Format | undefined {
  const text = String.fromCharCode(...start.subarray(0, MARKED_BYTES));
  return FORMATS.find((format) => format.start.test(text));
}

/** Such as "a bzip2 file, which uses Huffman codes". */
export function nameOtherFormat(start: Uint8Array): string | undefined {
  const format = formatOf(start);
  return format?.coding ? `${format.name}, which ${format.coding}` : format?.name;
}

/** Such as "a JPEG picture". */
export function nameCompressedFormat(start: Uint8Array): string | undefined {
  const format = formatOf(start);
  return format?.mayShrink ? undefined : format?.name;
}

export const isPicture = (start: Uint8Array): boolean => formatOf(start)?.isPicture ?? false;
