// Generated arrays of numbers. The same arguments always give the same bytes.
import { randomBytes } from './inputs';

function uniforms(count: number, seed: number) {
  const random = new Uint32Array(new Uint8Array(randomBytes(4 * count, seed)).buffer);
  return (at: number) => (random[at] + 0.5) / 2 ** 32;
}

/** Bell-shaped, as a model's weights are. */
function normals(count: number, seed: number) {
  const uniform = uniforms(count + 1, seed);
  return (at: number) =>
    Math.sqrt(-2 * Math.log(uniform(at & ~1))) *
    (at & 1 ? Math.sin : Math.cos)(2 * Math.PI * uniform(at | 1));
}

function array(length: number, width: number, write: (bytes: Buffer, offset: number, at: number) => unknown) {
  const bytes = Buffer.alloc(length + width + 2);
  for (let at = 0; at * width < length; at++) write(bytes, at * width, at);
  return bytes.subarray(0, length);
}

/** Each channel has its own tones, and a little noise. */
export function sound(length: number, seed = 0, { width = 2, channels = 2, isBigEndian = false } = {}) {
  const noise = normals(Math.ceil(length / width), seed);
  return array(length, width, (bytes, offset, at) => {
    const time = Math.floor(at / channels) * (1 + 0.37 * (at % channels));
    const level =
      0.3 * Math.sin(time * 0.031) +
      0.2 * Math.sin(time * 0.0731) * Math.sin(time * 0.0001) +
      0.001 * noise(at);
    bytes[isBigEndian ? 'writeIntBE' : 'writeIntLE'](Math.round(level * 2 ** (8 * width - 1)), offset, width);
  });
}

export const NUMBERS: Record<string, (length: number, seed?: number) => Buffer> = {
  bfloat16(length, seed = 0) {
    const [weight, float] = [normals(Math.ceil(length / 2), seed), Buffer.alloc(4)];
    return array(
      length,
      2,
      (bytes, offset, at) => (
        float.writeFloatLE(0.02 * weight(at)),
        (bytes[offset] = float[2]),
        (bytes[offset + 1] = float[3])
      ),
    );
  },
  float32(length, seed = 0) {
    const weight = normals(Math.ceil(length / 4), seed);
    return array(length, 4, (bytes, offset, at) => bytes.writeFloatLE(0.02 * weight(at), offset));
  },
  float64(length, seed = 0) {
    const weight = normals(Math.ceil(length / 8), seed);
    return array(length, 8, (bytes, offset, at) => bytes.writeDoubleLE(0.02 * weight(at), offset));
  },
  'stereo sound': sound,
  'rising times'(length, seed = 0) {
    const gap = uniforms(Math.ceil(length / 8), seed);
    let time = 1_700_000_000_000;
    return array(length, 8, (bytes, offset, at) =>
      bytes.writeUIntLE((time += Math.round(-40 * Math.log(gap(at)))), offset, 6),
    );
  },
};
