import { crc32 } from '../../shared/codec/crc32';
import type { Detail, Part } from '../../shared/foreign/description';

/** Fields of [value, width], each from its low end, or codes as strings. */
export function pack(...fields: ([number, number] | string)[]) {
  const bits = fields.flatMap((field) =>
    typeof field === 'string'
      ? [...field].map(Number)
      : Array.from({ length: field[1] }, (_, at) => (field[0] >> at) & 1),
  );
  const bytes = Buffer.alloc(Math.ceil(bits.length / 8));
  bits.forEach((bit, at) => (bytes[at >> 3] |= bit << (at & 7)));
  return bytes;
}

const big = (value: number) => pack([value, 32]).reverse();

export function png(width: number, height: number, stream: Uint8Array, chunkSize = stream.length) {
  const chunk = (type: string, data: Uint8Array) => {
    const body = Buffer.concat([Buffer.from(type), data]);
    return Buffer.concat([big(data.length), body, big(crc32(body))]);
  };
  const chunks = [chunk('IHDR', Buffer.concat([big(width), big(height), Buffer.of(8, 0, 0, 0, 0)]))];
  for (let at = 0; at < stream.length; at += chunkSize)
    chunks.push(chunk('IDAT', stream.subarray(at, at + chunkSize)));
  return Buffer.concat([Buffer.from('89504e470d0a1a0a', 'hex'), ...chunks, chunk('IEND', Buffer.of())]);
}

/** Every page of every part, end to end. */
export function textOf(parts: Part[]) {
  const pages = parts.flatMap(({ detail }) => {
    // A PNG's first page is its picture.
    const first = Number(detail!(0).kind === 'picture');
    return Array.from({ length: detail!(first).pages - first }, (_, page) => detail!(first + page));
  });
  return Buffer.concat(pages.map((page) => (page as Extract<Detail, { kind: 'text' }>).bytes));
}
