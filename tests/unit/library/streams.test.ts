import { createReadStream, createWriteStream, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { setTimeout } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { ROOT } from '../../../build/paths.js';
import { compress, CompressStream, decompress, DecompressStream, HufError } from '../../../shared';
import { useScratch } from '../../support/huf';
import { NAMED_INPUTS, prose, randomBytes } from '../../support/inputs';

const context = useScratch();
type Pair = CompressStream | DecompressStream;

async function through({ readable, writable }: Pair, bytes: Uint8Array, size = 1e9) {
  const pieces: Uint8Array[] = [];
  const write = async () => {
    const writer = writable.getWriter();
    for (let at = 0; at < bytes.length; at += size) await writer.write(bytes.subarray(at, at + size));
    await writer.close();
  };
  await Promise.all([
    readable.pipeTo(new WritableStream({ write: (piece) => void pieces.push(piece) })),
    write(),
  ]);
  return Buffer.concat(pieces);
}

test.each(['huffman', 'smallest'] as const)(
  'interleaved streams give the bytes of compress, by %s',
  async (method) => {
    const inputs = [
      ...Object.values(NAMED_INPUTS).map((make) => make()),
      Buffer.alloc((4 << 20) + 5, prose(9999)),
    ];
    await Promise.all(
      inputs.map(async (input) => {
        const file = compress(input, { method });
        for (const size of [input.length < 10_000 ? 1 : 4099, 1e9]) {
          expect((await through(new CompressStream({ method }), input, size)).equals(file)).toBe(true);
          expect((await through(new DecompressStream(), file, size)).equals(input)).toBe(true);
        }
      }),
    );
  },
);

test('agrees with decompress on bad files, and on joined files cut anywhere', async () => {
  const files: Uint8Array[] = ['bad', 'unsupported'].flatMap((name) => {
    const folder = join(ROOT, 'tests/fixtures', name);
    return readdirSync(folder).map((file) => readFileSync(join(folder, file)));
  });
  const joined = Buffer.concat(
    [prose(30), Buffer.alloc(0), Buffer.alloc(300)].map((bytes) => compress(bytes)),
  );
  for (let length = 0; length <= joined.length; length++) files.push(joined.subarray(0, length));
  const describe = (error: HufError) => [error instanceof HufError, error.code, error.offset, error.message];
  for (const file of files) {
    const expected = await (async () => Buffer.from(decompress(file)))().catch(describe);
    for (const size of [1, 7, 1e9])
      expect(await through(new DecompressStream(), file, size).catch(describe)).toEqual(expected);
  }
});

test('the caller sets the output limit', async () => {
  const file = compress(prose(5000));
  expect(await through(new DecompressStream({ maxOutputLength: 5000 }), file)).toHaveLength(5000);
  await expect(through(new DecompressStream({ maxOutputLength: 4999 }), file)).rejects.toMatchObject({
    code: 'output-limit',
  });
});

test.each([
  [
    '64 GB of runs',
    () => new DecompressStream(),
    () => Buffer.concat(Array(1000).fill(compress(new Uint8Array(64 << 20)))),
  ],
  ['a huge chunk', () => new CompressStream(), () => randomBytes(64 << 20)],
])('%s waits for the reader, who may cancel', async (_, create, input) => {
  const { readable, writable } = create();
  const [reader, writer, bytes] = [readable.getReader(), writable.getWriter(), input()];
  const before = process.memoryUsage().arrayBuffers;
  const written = writer.write(bytes).catch((reason) => reason);
  for (let count = 0; count < 3; count++) expect((await reader.read()).value!.length).toBeLessThan(600_000);
  expect(await Promise.race([written, setTimeout(50, 'waiting')])).toBe('waiting');
  expect(process.memoryUsage().arrayBuffers - before).toBeLessThan(24 << 20);
  await reader.cancel('enough');
  expect(await written).toBe('enough');
});

test('an abort ends a write that is waiting', async () => {
  const { readable, writable } = new DecompressStream();
  const writer = writable.getWriter();
  const written = writer.write(compress(prose(100))).catch((reason) => reason);
  await setTimeout(1);
  await writer.abort('stop');
  expect(await written).toBe('stop');
  await expect(readable.getReader().read()).rejects.toBe('stop');
});

test('takes any BufferSource, and nothing else', async () => {
  const { buffer } = Uint8Array.of(1, 2, 3, 4);
  const send = ({ readable, writable }: Pair, ...chunks: unknown[]) => {
    const writer = writable.getWriter();
    void Promise.allSettled([...chunks.map((chunk) => writer.write(chunk as ArrayBuffer)), writer.close()]);
    return new Response(readable).arrayBuffer();
  };
  const file = await send(
    new CompressStream(),
    buffer,
    new DataView(buffer, 1, 1),
    new Uint16Array(buffer, 2),
  );
  expect([...decompress(new Uint8Array(file))]).toEqual([1, 2, 3, 4, 2, 3, 4]);
  await expect(send(new CompressStream(), 'text')).rejects.toThrow('must be an ArrayBuffer');
  expect(() => new CompressStream({ method: 'zip' as never })).toThrow('Unknown method');
  expect(() => new CompressStream('smallest' as never)).toThrow('must be an object');
  expect(() => new DecompressStream({ maxOutputLength: -1 })).toThrow('maxOutputLength');
});

test("works in Node's pipeline", async () => {
  const { scratch } = context;
  const text = prose(700_000);
  const source = createReadStream(scratch.write('in', text));
  await pipeline(
    source,
    new CompressStream() as never,
    new DecompressStream() as never,
    createWriteStream(scratch.path('out')),
  );
  expect(readFileSync(scratch.path('out')).equals(text)).toBe(true);
});
