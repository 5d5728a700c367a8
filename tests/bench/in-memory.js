// Times a coder on a file in memory, as huff0.c does: reused buffers, and a round trip checked every round.
// Usage: in-memory.js CODER FILE ROUNDS CALLS. Prints: compressed bytes, best encode seconds, best decode seconds.
import { readFileSync } from 'node:fs';
import { constants, deflateRawSync, inflateRawSync } from 'node:zlib';
import { compress, decompress } from '../../dist/library/index.js';

const [name, file, rounds, calls] = process.argv.slice(2);
const input = readFileSync(file);
const packed = Buffer.alloc(Math.ceil(input.length * 1.01) + 1000, 1);
const restored = Buffer.alloc(input.length, 1);

// node:zlib cannot write into a given buffer. In pieces this small, it at least recycles its own.
const PIECE = 128 << 10;
const zlib = {
  encode() {
    let length = 0;
    for (let at = 0; at < input.length; at += PIECE) {
      const piece = deflateRawSync(input.subarray(at, at + PIECE), { strategy: constants.Z_HUFFMAN_ONLY });
      length = packed.writeUInt32LE(piece.length, length);
      length += piece.copy(packed, length);
    }
    return packed.subarray(0, length);
  },
  decode(file) {
    for (let at = 0, length = 0; at < file.length;) {
      const end = at + 4 + file.readUInt32LE(at);
      length += inflateRawSync(file.subarray(at + 4, end)).copy(restored, length);
      at = end;
    }
  },
};
const huf = {
  encode: () => compress(input, { out: packed }),
  decode: (file) => decompress(file, { out: restored }),
};
const { encode, decode } = { huf, zlib }[name];

function timed(work) {
  const start = performance.now();
  for (let call = 0; call < calls; call++) work();
  return (performance.now() - start) / 1000 / calls;
}

let [result, bestEncode, bestDecode] = [null, Infinity, Infinity];
for (let round = 0; round < rounds; round++) {
  restored.fill(round);
  bestEncode = Math.min(
    bestEncode,
    timed(() => (result = encode())),
  );
  bestDecode = Math.min(
    bestDecode,
    timed(() => decode(result)),
  );
  if (!restored.equals(input)) throw new Error(`${name} did not restore ${file}`);
}
console.log(result.length, bestEncode, bestDecode);
