// npm run test:huge: 5 GB there and back, through a slow pipe and in the window. Needs 14 GB of free disk.
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createReadStream, readFileSync } from 'node:fs';
import { setTimeout } from 'node:timers/promises';
import { crc32 } from 'node:zlib';
import { formatBytes } from '../../shared/units';
import { App } from '../support/window/app';
import { CORPUS } from '../support/inputs';
import { Scratch } from '../support/scratch';
import { HUF, NODE } from './coders';
import { sampleText } from './data';
import { keyToPaint, TABLE, waitForWords } from './probes';

const LENGTH = 5e9;
/** Far below the file's size, and far above the noise of a garbage collector. */
const MOST_GROWTH = 50e6;

/** Linux keeps each process's peak. */
const peakMemory = (pid: number) =>
  1024 * Number(/VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${pid}/status`, 'utf8'))![1]);

async function fingerprint(stream: AsyncIterable<Buffer>, afterEach = async (length: number) => void length) {
  let [length, checksum] = [0, 0];
  for await (const piece of stream) {
    checksum = crc32(piece, checksum);
    await afterEach((length += piece.length));
  }
  return { length, checksum };
}

async function throughSlowPipe(source: string) {
  const packer = spawn(NODE, [HUF[1], 'compress', '-c', source], { stdio: ['ignore', 'pipe', 'inherit'] });
  const unpacker = spawn(NODE, [HUF[1], 'decompress'], { stdio: [packer.stdout, 'pipe', 'inherit'] });
  const exits = Promise.all([packer, unpacker].map((child) => once(child, 'exit')));
  const peaks: number[][] = [];
  const result = await fingerprint(unpacker.stdout, async (length) => {
    if (length < (peaks.length + 1) * 490e6) return;
    await setTimeout(2000);
    peaks.push([packer.pid!, unpacker.pid!].map(peakMemory));
  });
  assert.deepEqual(
    (await exits).map(([status]) => status),
    [0, 0],
  );
  const [early, late] = [peaks[0], peaks.at(-1)!];
  console.log(
    `Pipe: compress and decompress peak at ${early.map(formatBytes).join(' and ')} after 0.5 GB, ${late.map(formatBytes).join(' and ')} after 4.9 GB.`,
  );
  late.forEach((peak, index) => assert.ok(peak - early[index] < MOST_GROWTH, 'memory grew with the input'));
  return result;
}

async function throughWindow(scratch: Scratch, source: string) {
  const app = await App.launch(scratch.path('profile'));
  try {
    const pid = await app.electron.evaluate(() => process.pid);
    await app.drop(source);
    await waitForWords(app, '[aria-label=Jobs]', 'left');
    await app.tab('Text').click();
    await app.box('Text').focus();
    const keys = await keyToPaint(app, TABLE, [...'g'.repeat(10)], 50);
    const early = peakMemory(pid);
    assert.equal(scratch.temporaries().length, 1, 'the job ended before the typing did');
    await app.tab('Files').click();
    await waitForWords(app, '[aria-label=Inspector]', 'Saved');
    const [late, finished] = [peakMemory(pid), performance.now()];
    await app.table().waitFor();
    console.log(
      `Window: key to table ${keys.median} ms during the job (slowest ${keys.worst} ms); inspector ready after ${Math.round(performance.now() - finished)} ms.`,
    );
    console.log(
      `Window: the main process peaks at ${formatBytes(early)} early in the job and ${formatBytes(late)} at its end.`,
    );
    assert.ok(late - early < MOST_GROWTH, 'memory grew with the input');
    await app.drop(`${source}.huf`);
    await waitForWords(app, '[aria-label=Jobs]', 'Restored');
    return await fingerprint(createReadStream(`${source} (2)`, { highWaterMark: 1 << 20 }));
  } finally {
    await app.close();
  }
}

const scratch = new Scratch();
try {
  const source = scratch.writeRepeated('huge', sampleText(CORPUS), LENGTH);
  const expected = await fingerprint(createReadStream(source, { highWaterMark: 1 << 20 }));
  assert.deepEqual(await throughSlowPipe(source), expected);
  assert.deepEqual(await throughWindow(scratch, source), expected);
  console.log('5 GB came back whole, both ways.');
} finally {
  scratch.remove();
}
