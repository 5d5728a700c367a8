import { describe, expect, test } from 'vitest';
import { MemorySource } from '../../../shared/codec/byte-source';
import { findReader } from '../../../shared/foreign/readers';
import { FORMATS, KNOWN, mirror, writeCourse } from '../../support/course';
import { alice, randomBytes } from '../../support/inputs';
import { inspect } from '../../support/inspect';

const text = alice().subarray(0, 3000);
const said = (bytes: Uint8Array, original?: Uint8Array) =>
  inspect(bytes, { original })
    .findings.map((finding) => finding.text)
    .join('\n');

test.each(KNOWN)('a known %s file holds %s', (format, content, bytes) => {
  expect(inspect(bytes)).toMatchObject({ reader: { format }, fault: null });
  expect(said(bytes, Buffer.from(content))).toMatch(/agrees.*\n.*is optimal.*\n.*no checksum/);
});

describe.each(FORMATS)('%s', (format) => {
  test.each([text, randomBytes(4000)])('goes there and back, with every bit labelled (%#)', (content) => {
    const bytes = writeCourse(format, content);
    expect(said(bytes, content)).toMatch(/agrees/);
    const [part] = inspect(bytes).parts;
    let at = 0;
    for (let page = 0; page < part.detail!(0).pages; page++) {
      const detail = part.detail!(page);
      expect(detail).toMatchObject({ kind: 'fields', offset: at });
      if (detail.kind === 'fields') for (const { bits } of detail.fields) at += bits.length;
    }
    expect(at).toBe(8 * bytes.length);
  });

  test.each([
    ['swapped', writeCourse(format, text, { swap: true })],
    ['bit order', writeCourse(format, text, { otherOrder: true })],
    ['whole file', mirror(writeCourse(format, text))],
  ])('the slip "%s" is found, with or without the original', (words, bytes) => {
    expect(said(bytes, text)).toMatch(new RegExp(`The slip: .*${words}`));
    expect(said(bytes)).toMatch(new RegExp(`likely slip: .*${words}`));
    expect(said(bytes, text)).toContain('The tree is optimal');
    expect(said(bytes)).not.toContain('possible slip');
  });

  test('a last byte never flushed is found', () => {
    expect(said(writeCourse(format, text).subarray(0, -1), text)).toMatch(/never flushed/);
  });

  test('the first difference is placed', () => {
    const other = Uint8Array.from(text).fill(1, 700, 701);
    expect(said(writeCourse(format, text), other)).toMatch(/first difference is at byte 700 /);
    const { fault, parts } = inspect(writeCourse(format, text), { original: other });
    expect(fault?.message).toBe('It does not decode to the original.');
    expect(parts[0].detail!(0)).toMatchObject({ faultPage: 1 });
  });
});

test.each(['duke', 'stanford-old'])('%s without its end mark', (format) => {
  const bytes = writeCourse(format, text, { noEnd: true });
  for (const original of [text, undefined]) expect(said(bytes, original)).toMatch(/end mark is missing/);
  expect(inspect(bytes).fault?.message).toMatch(/first fault is at bit/);
});

test('a byte too many, and codes written from the leaf up, are found', () => {
  const [content, head] = [Buffer.from('go go gophers'), '2cf6f2e7202cb685c2e40000001a'];
  expect(said(Buffer.from(`${head}3468f6e7c000`, 'hex'), content)).toMatch(
    /The slip: there is one byte too many/,
  );
  const codes = inspect(Buffer.from(`${head}3468f6e7c0`, 'hex')).parts[0].tables[0].codes();
  const bits = [...content].flatMap((byte) =>
    [...codes.find(({ symbol }) => symbol === byte)!.code].reverse(),
  );
  // The first bit is in the head's last byte.
  const tail = BigInt(`0b${bits.slice(1).join('').padEnd(40, '0')}`)
    .toString(16)
    .padStart(10, '0');
  expect(said(Buffer.from(head + tail, 'hex'), content)).toMatch(/The slip: each code is written backwards/);
});

test('another tie rule is found', () => {
  expect(said(writeCourse('stanford-old', text, { mergedFirst: true }), text)).toMatch(/another tie rule/);
});

test('lone symbols and empty inputs', () => {
  for (const format of ['princeton', 'purdue'])
    expect(said(writeCourse(format, Buffer.from('aaa')), Buffer.from('aaa'))).toMatch(/agrees/);
  const empty = Buffer.alloc(0);
  for (const bytes of [
    writeCourse('duke', empty),
    writeCourse('stanford-old', empty),
    Buffer.alloc(24).fill(24, 0, 1),
  ])
    expect(inspect(bytes).fault).toBeNull();
  expect(inspect(Buffer.from('b0ffffffff80', 'hex')).fault?.code).toBe('too-large');
});

test("ordinary files, and a cut one of Princeton's, are not recognised", () => {
  const files = [Buffer.alloc(5000), Buffer.from('{1:2, 3:4}\n'), KNOWN[0][2].subarray(0, -1)];
  for (let at = 0; at < 2000; at++) files.push(Buffer.from(text.subarray(at, at + 1 + (at % 90))));
  for (const file of files) expect(findReader(new MemorySource(file))).toBeUndefined();
  expect(said(files[2])).toMatch(/as a guess/);
});
