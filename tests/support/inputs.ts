// Generated data for the tests and the benchmarks. The same arguments always give the same bytes.
import { createCipheriv } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';

export const CORPUS = process.env.HUF_CORPUS || null;

export function randomBytes(length: number, seed = 0) {
  return createCipheriv('aes-128-ctr', Buffer.alloc(16, seed), Buffer.alloc(16)).update(Buffer.alloc(length));
}

/** Small values are far commoner than large ones, as in many binary files. */
export function skewedBytes(length: number, seed = 0) {
  const random = new Uint16Array(new Uint8Array(randomBytes(2 * length, seed)).buffer);
  const values = Uint8Array.from({ length: 65536 }, (_, index) => -Math.log((index + 1) / 65536) * 12);
  const bytes = Buffer.alloc(length);
  for (let at = 0; at < length; at++) bytes[at] = values[random[at]];
  return bytes;
}

/** Made-up words with roughly English letters, in lines that end in CR LF. */
export function prose(length: number, seed = 0) {
  const letters = 'eeeeeeeeeeettttttttaaaaaaaooooooiiiiiinnnnnnhhhhhhsssssrrrrrddddllllwwuummccggyyffpbkvT';
  const random = randomBytes(length + 40_000, seed);
  let used = 0;
  const next = () => random[used++ % random.length];
  const words = Array.from({ length: 3000 }, () =>
    Array.from({ length: 2 + (next() % 7) }, () => letters[next() % letters.length]).join(''),
  );
  const text = Buffer.alloc(length);
  for (let at = 0, count = 1; at < length; count++) {
    const word = words[Math.floor(words.length ** ((next() * 256 + next()) / 65536)) - 1];
    at += text.write(word + (count % 11 === 0 ? '\r\n' : next() < 20 ? ', ' : ' '), at, 'latin1');
  }
  return text;
}

export function fibonacciString(length: number) {
  let [shorter, longer] = ['a', 'ab'];
  while (longer.length < length) [shorter, longer] = [longer, longer + shorter];
  return Buffer.from(longer.slice(0, length));
}

/** Counts that follow the Fibonacci numbers, evenly mixed. An unrestricted tree is `symbols` - 1 deep. */
export function fibonacciCounts(symbols: number) {
  const counts = [1, 1];
  while (counts.length < symbols) counts.push(counts.at(-1)! + counts.at(-2)!);
  const sorted = Buffer.concat(counts.map((count, symbol) => Buffer.alloc(count, symbol)));
  const mixed = Buffer.alloc(sorted.length);
  for (let at = 0; at < mixed.length; at++) mixed[(at * 1_000_003) % mixed.length] = sorted[at];
  return mixed;
}

/** alice29.txt if the corpus is at hand, and otherwise generated text of the same length. */
export function alice() {
  return CORPUS ? readFileSync(join(CORPUS, 'alice29.txt')) : prose(152_089);
}

export const NAMED_INPUTS: Record<string, () => Buffer> = {
  empty: () => Buffer.alloc(0),
  'one byte': () => Buffer.from('a'),
  'one repeated byte': () => Buffer.alloc(1_300_000, 7),
  'all 256 values': () => Buffer.from(Array.from({ length: 256 }, (_, byte) => byte)),
  'all 256 values, skewed': () => Buffer.concat([skewedBytes(9000), NAMED_INPUTS['all 256 values']()]),
  'NULs among text': () => Buffer.from('a\0a*$\0\0'.repeat(40)),
  'mixed line ends': () => Buffer.from('one\r\ntwo\nthree\rfour\n\r'.repeat(30)),
  'a Fibonacci string': () => fibonacciString(300_000),
  'a short pattern': () => Buffer.alloc(300_000, 'abc'),
  alice,
  random: () => randomBytes(70_000),
  'exactly one chunk': () => prose(512 << 10),
  'changing kinds': () =>
    Buffer.concat([
      prose(90_000),
      Buffer.alloc(600_000),
      randomBytes(40_000),
      skewedBytes(70_001),
      Buffer.alloc(9000, 1),
    ]),
};
