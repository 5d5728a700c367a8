// The "Planes block" section of docs/format.md.

import { must } from './bits';
import { decodeHuffmanBlock } from './huffman-block';

export function decodePlanesBlock(payload: Uint8Array, length: number): Uint8Array {
  let position = 0;
  const take = (count: number): Uint8Array => {
    must(position + count <= payload.length, 'no field reaches past the payload');
    return payload.subarray(position, (position += count));
  };
  const varint = (): number => {
    for (let place = 0, value = 0; ; place++) {
      must(place < 8, 'a varint has at most 8 bytes');
      const [byte] = take(1);
      value += (byte % 128) * 128 ** place;
      must(place === 0 || byte !== 0, 'a varint of several bytes does not end in 00');
      if (byte < 128) return value;
    }
  };
  const piece = (left: number): Uint8Array => {
    const [[type], size, payloadSize] = [take(1), varint(), varint()];
    must(
      size >= 1 && size <= left && payloadSize >= 1 && payloadSize <= size,
      "a piece's lengths are possible",
    );
    if (type === 3) return decodeHuffmanBlock(take(payloadSize), size);
    must(
      (type === 1 && payloadSize === size) || (type === 2 && payloadSize === 1),
      'a piece is stored, a run or Huffman',
    );
    return type === 1 ? take(size) : new Uint8Array(size).fill(take(1)[0]);
  };

  const [width, lead, transform, channels, order] = take(5);
  must(
    [1, 2, 3, 4, 8].includes(width) && lead < width && lead + width <= length,
    'there is at least one number',
  );
  must(transform <= 3 && (transform !== 1 || width % 2 === 0), 'the transform suits the width');
  must(channels >= 1 && channels <= 16 && order <= 1, 'the channels and the byte order are known');
  const count = Math.floor((length - lead) / width);
  const block = new Uint8Array(length);
  block.set(take(lead));
  block.set(take(length - lead - count * width), lead + count * width);

  const numbers = new Array<bigint>(count).fill(0n);
  for (let plane = 0; plane < width; plane++)
    for (let at = 0; at < count;)
      for (const byte of piece(count - at)) numbers[at++] += BigInt(byte) << BigInt(8 * plane);
  must(position === payload.length, 'nothing follows the last plane');

  undoTransform(numbers, transform, channels, 2n ** BigInt(8 * width));
  numbers.forEach((number, at) => {
    for (let byte = 0; byte < width; byte++)
      block[lead + at * width + (order ? width - 1 - byte : byte)] = Number(
        (number >> BigInt(8 * byte)) % 256n,
      );
  });
  return block;
}

function undoTransform(numbers: bigint[], transform: number, channels: number, modulus: bigint): void {
  if (transform === 0) return;
  numbers.forEach((number, at) => {
    const isOdd = number % 2n === 1n;
    numbers[at] = !isOdd
      ? number / 2n
      : transform === 1
        ? number / 2n + modulus / 2n
        : modulus - 1n - number / 2n;
  });
  for (let round = 1; round < transform; round++)
    for (let at = channels; at < numbers.length; at++)
      numbers[at] = (numbers[at] + numbers[at - channels]) % modulus;
}
