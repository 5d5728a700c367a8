import { expect, test } from 'vitest';
import { readTable } from '../../../shared/import/read-table';

const pairs = (text: string, kind: 'weights' | 'codes' = 'weights') =>
  readTable(text, kind).entries.map((entry) => [
    entry.symbol,
    kind === 'weights' ? entry.weight : entry.code,
  ]);
const weights = (...cells: string[]) =>
  pairs(cells.map((cell, row) => `s${row};${cell}`).join('\n')).map(([, weight]) => weight);

test.each([
  'a,0.5\nb,0.25\nspace,0.25',
  'a;0,5\r\nb;0,25\r\n" ";0,25\r\n',
  'a\t1/2\rb\t1/4\r \t1/4',
  'a: 50%\nb: 25 %\nU+0020: 25%',
  'a = 0,5\nb = 0,25\nSPACE = 0,25',
  'a   0,5\nb   0,25\n<space>  0,25',
  "'a', .5\n'b', .25\n' ', .25",
  'a,"0,5"\nb,"0,25"\n ,"0,25"',
  '"Symbol", "Probability"\n"a", "0.5"\n"b", "2.5e-1"\n" ", "¼"',
  'Table 1\n\nLETTER;FREQ\n;\na;0.5\n\nb;0.25\nspace;0.25\n;;\n',
  'Frequencies, 2024 edition\na,0.5\nb,0.25\nspace,0.25',
  'Zeichen;Häufigkeit\na;0,5\nb;0,25\nspace;0,25',
  'sep=;\n;weight;symbol;\n;0.5;a;\n;0.25;b;\n;0.25;space;',
  ',symbol,weight\n0,a,0.5\n1,b,0.25\n2,space,0.25',
  'a,0.5\nb,0.25\nspace,0.25\nTotal,1',
  '```csv\na,0.5\nb,0.25\nspace,0.25\n```',
  '0.5 a\n0.25 b\n0.25 space',
  'a=0.5, b=0.25, space=0.25',
  "{'a': 0.5, 'b': '1/4', ' ': 0.25}",
  'Symbol a b space\nFreq 0.5 0.25 0.25',
  '| Symbol | Weight |\n|---|--:|\n| a | 0.5 |\n| b | 0.25 |\n| space | 0.25 |',
  '{"a": 0.5, "b": "1/4", " ": 0.25}',
  '[{"Symbol": "a", "Weight": 0.5}, {"Symbol": "b", "Weight": 0.25}, {"Symbol": " ", "Weight": "25%"}]',
])('%j reads as the clean table', (text) => {
  expect(pairs(text)).toEqual([
    ['a', '0.5'],
    ['b', '0.25'],
    [' ', '0.25'],
  ]);
});

test.each([
  ['a,1\n,,2\n",3\n#,4\n;,5', 'a,"#;'],
  ['a: 1\n:: 2\n=: 3\n,: 4', 'a:=,'],
  ['= 1\n: 2\n, 3\n| 4\nb 5', '=:,|b'],
  ['\\n,1\n\\t,2\n"\r",3\n\\,4\nU+1F600,5', '\n\t\r\\😀'],
  ['1,5\n2,7\n3,9', '123'],
])('%j has the symbols %j', (text, symbols) => {
  expect(pairs(text).map(([symbol]) => symbol)).toEqual([...symbols]);
});

test.each([
  'A=0011,N=1,B=01',
  "A,'0011\nN,'1\nB,'01",
  'A,="0011"\nN,1\nB,01',
  'A 3 0011\nN 2 1\nB 1 01',
  'char,bits,code\nA,4,0011\nN,1,1\nB,2,01',
])('the codes in %j keep their zeros', (text) =>
  expect(pairs(text, 'codes')).toEqual([
    ['A', '0011'],
    ['N', '1'],
    ['B', '01'],
  ]),
);

test('thousands are told from decimals by the rest of the column', () => {
  expect(weights('8,167', '0,153')).toEqual(['8.167', '0.153']);
  expect(weights('1,234,567', '21,912', '1 000', "2'500")).toEqual(['1234567', '21912', '1000', '2500']);
  expect(weights('1.234,5', '2.000')).toEqual(['1234.5', '2000']);
  expect(weights('1/3', '2/8', '12.5%')).toEqual(['1/3', '0.25', '0.125']);
});

test.each([
  ['a,1\n\nb,2\na,3', 'Line 4: “a” is a duplicate of line 1.'],
  ['space,1\nU+0020,2', 'Line 2: space is a duplicate of line 1.'],
  ['{\n"a": 1,\n"a": 2}', 'Line 3: “a” is a duplicate of line 2.'],
  ['a,1\nb,-2', 'Line 2: the weight -2 is negative.'],
  ['a,1\nb,many\nc,2', 'Line 2: “many” is not a number.'],
  ['a,one\nb,2\nc,2', 'Line 1: “one” is not a number.'],
  ['a1,x\na2,2\na3,2', 'Line 1: “x” is not a number.'],
  ['a,1\nb\nc,2', 'Line 2: “b” has no weight.'],
  ['a,1\nb,2\nsome words\nc,2', 'Line 3: “some words” cannot be read'],
  ['a,1\nb,1/0', 'Line 2: “1/0” divides by zero.'],
  ['a,0,5\nb,0,25', 'Line 1: this row has 3 cells where 2 were expected. Put a decimal comma in quotes'],
  ['a;21,912\nb;128', 'Line 1: “21,912” could be a whole number or a decimal. Write 21912 or 21,9120.'],
  ['a;21.912\nb;128', 'Line 1: “21.912” could be a whole number or a decimal.'],
  ['a,1e999\nb,1', 'Line 1: this weight has more than 300 digits.'],
  ['A=1, B=1O, N=11', 'Entry 2: “1O” is not a number.'],
  ['A=1, B=2, B=3', 'Entry 3: “B” is a duplicate of entry 2.'],
  ['A 50%\nB 30', 'Line 2: 30 stands among percentages.'],
  ['symbol,length\na,1\nb,1', 'Line 1: the header names no column of weights.'],
  ['a,0\nb,0', 'Every weight is zero'],
  ['symbol,code\na,0', 'Line 1: the header names no column of weights.'],
  ['\n\n', 'The table has no rows.'],
  ['{"a": 1,\n"b": }', 'this is not valid JSON'],
])('%j is refused with %j', (text, message) => {
  expect(() => readTable(text, 'weights')).toThrow(message);
});

test('a bad code is refused with its place', () => {
  expect(() => readTable('a,0\nb,12', 'codes')).toThrow('Line 2: “12” is not a code.');
  expect(() => readTable('{"a": 10}', 'codes')).toThrow('put the code in quotes');
});

test('a sideways table is turned, even with a symbol that could be a heading', () => {
  expect(pairs('Symbol A B N\nFreq 3 1 2').join(' ')).toBe('A,3 B,1 N,2');
  expect(pairs('a\tb\tc\td\n45\t13\t12\t16').join(' ')).toBe('a,45 b,13 c,12 d,16');
});

test('what was skipped is reported', () => {
  expect(readTable('My table\na,1\nb,2\nsum,3', 'weights').notes).toEqual([
    'Skipped line 1 as a title.',
    'Skipped line 4 as a total.',
  ]);
  expect(readTable('symbol,weight,code\na,n/a,0\nb,1,1', 'codes').notes).toEqual([
    'Left out the weights, since not all can be read.',
  ]);
  expect(pairs('the,9\nand,5\ntotal,2')).toHaveLength(3);
});
