import { expect, test } from 'vitest';
import { decodeText } from '../../../shared/import/text/decode-text';
import { describeEncoding, encodingLabel } from '../../../shared/import/text/encodings';
import { randomBytes } from '../../support/inputs';

const text = 'Café “crème” €5\r\n';
const utf16 = Buffer.from(text, 'utf16le');

test.each([
  ['UTF-8', false, Buffer.from(text)],
  ['UTF-8', false, Buffer.from(`\ufeff${text}`)],
  ['UTF-16', false, Buffer.from(`\ufeff${text}`, 'utf16le')],
  ['UTF-16', false, Buffer.from(`\ufeff${text}`, 'utf16le').swap16()],
  ['UTF-16', true, utf16],
  ['UTF-16', true, Buffer.from(utf16).swap16()],
  ['Windows-1252', true, Buffer.from('Caf\xe9 \x93cr\xe8me\x94 \x805\r\n', 'latin1')],
])('reads %s, assumed: %s', (encoding, isAssumed, bytes) =>
  expect(decodeText(bytes)).toEqual({ text, encoding, isAssumed }),
);

test('only an assumed encoding is said to be so', () => {
  expect(describeEncoding({ encoding: 'UTF-8', isAssumed: true })).toBe('UTF-8 (assumed)');
  expect(describeEncoding({ encoding: 'UTF-8', isAssumed: false })).toBe('UTF-8');
});

test('tells a binary file from text with a NUL', () => {
  expect([decodeText(randomBytes(5000)), decodeText(Buffer.alloc(100))]).toEqual([null, null]);
  expect(decodeText(Buffer.from('a\0a*$'))?.text).toBe('a\0a*$');
});

// The bytes are those of Python's codecs.
test.each([
  ['Windows-1251', 'Буква;Частота\nа;5\nб;3\n', 'c1f3eae2e03bd7e0f1f2eef2e00ae03b350ae13b330a'],
  ['Windows-1251', 'о,11\nе,8\nа,8\nи,7\nн,7\nт,6\n', 'ee2c31310ae52c380ae02c380ae82c370aed2c370af22c360a'],
  ['Windows-1251', 'мама мыла раму', 'ece0ece020ecfbebe020f0e0ecf3'],
  ['GBK', '的,5\n一,3\n是,1\n', 'b5c42c350ad2bb2c330acac72c310a'],
  ['GBK', '你好，世界', 'c4e3bac3a3accac0bde7'],
  ['Shift-JIS', 'あ,5\nい,3\nう,1\n', '82a02c350a82a22c330a82a42c310a'],
  ['EUC-KR', '문자,빈도\n가,5\n나,3\n', 'b9aec0da2cbaf3b5b50ab0a12c350ab3aa2c330a'],
  ['Windows-1252', 'é,5\nà,3\nü,1\n', 'e92c350ae02c330afc2c310a'],
  ['Windows-1252', 'ä;1\nö;2\nü;3\nß;4\n', 'e43b310af63b320afc3b330adf3b340a'],
  [
    'Windows-1252',
    'Zeichen;Häufigkeit\na;5\nß;3\n',
    '5a65696368656e3b48e4756669676b6569740a613b350adf3b330a',
  ],
  ['GBK', '你好，世界😀，今天天气很好', 'c4e3bac3a3accac0bde79439fc36a3acbdf1ccecccecc6f8badcbac3'],
  [
    'IBM866',
    'Съешь же ещё этих мягких французских булок',
    '91eaa5e8ec20a6a520a5e9f120ede2a8e520acefa3aaa8e520e4e0a0ade6e3a7e1aaa8e520a1e3abaeaa',
  ],
  [
    'ISO-8859-5',
    'Съешь же ещё этих мягких французских булок',
    'c1ead5e8ec20d6d520d5e9f120ede2d8e520dcefd3dad8e520e4e0d0dde6e3d7e1dad8e520d1e3dbdeda',
  ],
  [
    'KOI8-U',
    'Їжак і ґава їдять яблука, є ще й груші в саду біля річки',
    'b7d6c1cb20a620adc1d7c120a7c4d1d4d820d1c2ccd5cbc12c20a420ddc520ca20c7d2d5dba620d720d3c1c4d520c2a6ccd120d2a6decbc9',
  ],
  [
    'EUC-KR',
    '똠방각하는 오늘 한국어를 공부합니다',
    '8c63b9e6b0a2c7cfb4c220bfc0b4c320c7d1b1b9beeeb8a620b0f8bacec7d5b4cfb4d9',
  ],
])('detects %s in the bytes of %j', (name, text, hex) => {
  expect(decodeText(Buffer.from(hex, 'hex'))).toEqual({ text, encoding: name, isAssumed: true });
});

test("code page 949's extra syllables are read, from the first to the last", () => {
  expect(
    decodeText(Buffer.from('81418c6361b0a1c652', 'hex'), { encoding: encodingLabel('cp949')! })?.text,
  ).toBe('갂똠a가힣');
});

test('a stray byte leaves the rest UTF-8, and is reported at its place', () => {
  expect(decodeText(Buffer.concat([Buffer.from('été\nnaïf '), Buffer.of(0xe9), Buffer.from('!')]))).toEqual({
    text: 'été\nnaïf \ufffd!',
    encoding: 'UTF-8',
    isAssumed: true,
    damage: expect.stringContaining('0xE9 at line 2, position 6'),
  });
});

test('a chosen encoding that does not fit is refused at its line', () => {
  expect(() => decodeText(Buffer.from('a\n\x82\n', 'latin1'), { encoding: 'shift_jis' })).toThrow(
    'Line 2 is not valid Shift-JIS.',
  );
});
