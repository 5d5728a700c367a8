// Formats that people bring because they have Huffman codes in them, or may have, but that no reader takes.

/* eslint-disable no-control-regex */
const STARTS: [RegExp, string][] = [
  [/^BZh[1-9]/, 'a bzip2 file, which uses Huffman codes'],
  [/^\x28\xb5\x2f\xfd/, 'a zstd file, which uses Huffman codes for its literals'],
  [/^%PDF-/, 'a PDF, whose streams mostly use the Huffman codes of DEFLATE or JPEG'],
  [/^(ID3[\x02-\x04]|\xff[\xfa\xfb\xf2\xf3\xe2\xe3])/, 'an MP3 file, which uses fixed Huffman tables'],
  [/^RIFF[^]{4}WEBP/, 'a WebP picture, which uses Huffman codes where it is lossless'],
  [/^wOF2/, "a WOFF2 font, which uses Brotli's Huffman codes"],
  [/^wOFF/, "a WOFF font, which uses DEFLATE's Huffman codes"],
  [/^Rar!\x1a\x07/, 'a RAR archive, which uses Huffman codes'],
  [/^\xfd7zXZ/, 'an xz file, which uses a range coder'],
  [/^7z\xbc\xaf/, 'a 7z archive'],
  [/^GIF8[79]a/, 'a GIF picture, which uses LZW'],
  [/^[^]{257}ustar/, 'a tar archive, which is not compressed'],
];

/** Such as "a bzip2 file, which uses Huffman codes". */
export function nameOtherFormat(start: Uint8Array): string | undefined {
  const text = String.fromCharCode(...start);
  return STARTS.find(([pattern]) => pattern.test(text))?.[1];
}
