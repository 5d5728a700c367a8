// Tables as textbooks, web pages and programs print them.
import { expect, test } from 'vitest';
import { readTable } from '../../../shared/import/read-table';
import { buildCode } from '../../../shared/textbook/code/build-code';
import { DEFAULT_OPTIONS } from '../../../shared/textbook/options';
import QUESTIONS from '../../fixtures/questions.json';
import CASES from '../../fixtures/tables.json';

function read({ text, read: kind, flags = [] }) {
  const roles = flags[0] === '--columns' ? flags[1].split(',') : undefined;
  const table = readTable(text, kind, { roles, charCodes: flags.includes('--char-codes') });
  const { symbols, codes } = buildCode(table, DEFAULT_OPTIONS);
  const values = kind === 'weights' ? table.entries.map(({ weight }) => Number(weight)) : codes;
  return {
    values: Object.fromEntries(symbols.map((symbol, row) => [symbol, values[row]])),
    notes: table.notes,
  };
}

test.each([...CASES, ...QUESTIONS])('$name', (example) => {
  if (example.right === null) return expect(() => read(example)).toThrow(example.message ?? /^Line \d/);
  const { values, notes } = read(example);
  expect(values).toEqual(example.right);
  if (example.note) expect(notes).not.toEqual([]);
});

test.each([
  ['- a: 45 times\n- b: 13 times', 'a45 b13'],
  ['* **a**: 45\n* **b**: 13', 'a45 b13'],
  ['name,count\n,-\nsun,4\nrain,3', 'sun4 rain3'],
  ['a(4) b(3)', 'a4 b3'],
  ['",",;\n1,7', ',1 ;7'],
  [' \t,\n3\t2', ' 3 ,2'],
  ['a,5\n"",""\n, \nb,2\n"""', 'a5 b2'],
  ['* 22 a 20\n- 13 b 14', '*22 -13 a20 b14'],
  ['Symbol,Weight,Symbol,Weight\n1,104,a,25\n2,27,b,14', '1104 227 a25 b14'],
  ['Table 2. My results\nSource symbol 2 [\nRelative frequency 16 8', '216 [8'],
  ['Symbol 1 %\nWeight 5 3', '15 %3'],
  ['a 60%\nb 40 %', 'a0.6 b0.4'],
  ['[ {\n28 45', '[28 {45'],
  ['| x | 62 |\n|---|---|\n| f | 11 |\n| X | 88 |\n| F | 22 |', 'x62 f11 X88 F22'],
  ['n P N p\n81 51 21 22', 'n81 P51 N21 p22'],
  ['Letter,Tally,ASCII\nE,50,69\nB,3,66', 'E50 B3'],
  ['Letter,Seen,ASCII\nE,50,69\nB,3,66', 'E50 B3'],
  ['• A (45%)\n• B (30%)\n• C (25%)', 'A0.45 B0.3 C0.25'],
  ['Table 2. My results\n| sun | EOF |\n|---|---|\n| 101 | 110 |', 'sun101 EOF110'],
  ['x2;s0;x1;s1\n4;3;1;5', 'x24 s03 x11 s15'],
  ['Symbol,Count,Symbol.1,Count.1\na,5,c,2\nb,3,d,1', 'a5 b3 c2 d1'],
  ['x p x p\n8 1 0 1\n2 1', '81 21 01'],
  ['Table 2. My results\nx,p\n4,11\n0,10', '411 010'],
  ['= , %\n3 2 2', '=3 ,2 %2'],
  ['Problem 2 (5 marks)\nchar k[]="kmw";\ndouble m[]={0.6,0.3,0.1};', 'k0.6 m0.3 w0.1'],
  ['Table 2. My results\nx p Remark\n0 1 ok\n8 2 ok', '01 82'],
  ['{  }  )\n5  2  1', '{5 }2 )1'],
  ['[  ]  x\n5  2  1', '[5 ]2 x1'],
  ['- & 5 \\\\\n* & 2 \\\\', '-5 *2'],
  ['-\t|\n5\t2', '-5 |2'],
  ['Problem 3\na 5\nb 2\nc 1', 'a5 b2 c1'],
  ['Problem 2: Counts\na b c\n5 2 1', 'a5 b2 c1'],
  ['P(a) = 0.6, and P(b) = 0.4.', 'a0.6 b0.4'],
  ['Symbol\nFrequency\na\n45\nb\n13', 'a45 b13'],
  ['Symbol\na\nb\nFrequency\n45\n13', 'a45 b13'],
  ['a：45，b：13', 'a45 b13'],
  [',Symbol,Weight\n,a,4\n,b,3\n,,7', 'a4 b3'],
  ['Char: a, Frequency: 45\nChar:  , Frequency: 12', 'a45  12'],
  ['  char  freq\n0    a    45\n1         13\n2    c    12', 'a45  13 c12'],
  ['# A tibble: 2 × 2\n  char      n\n  <chr> <int>\n1 a        45\n2 b        13', 'a45 b13'],
  ['[1] 0.5 0.3 0.2', '10.5 20.3 30.2'],
  ['3\n7\n8\n9', '17 28 39'],
  ['3 7 8 9', '13 27 38 49'],
  ['[3, 7, 8, 9]', '13 27 38 49'],
  ['a: 45 (77.6%)\nb: 13 (22.4%)', 'a45 b13'],
  ["Map(2) { 'a' => 45, 'b' => 13 }", 'a45 b13'],
  ["| Char | Count |\n|---|---|\n| ' ' (space) | 7 |\n| , (comma) | 2 |", ' 7 ,2'],
  ['X = \\begin{pmatrix} a & b & c \\\\ 4 & 3 & 2 \\end{pmatrix}', 'a4 b3 c2'],
  ['\x1b[32ma\x1b[0m 4\nb 3', 'a4 b3'],
  [
    'Input\tSymbol\ta\tb\tc\tSum\nWeights\t0.2\t0.3\t0.5\t= 1\nOutput\tCodewords\t00\t01\t1\t \n(li)\t2\t2\t1',
    'a0.2 b0.3 c0.5',
  ],
])('%j reads as %j', (text, rows) => {
  expect(
    readTable(text, 'weights')
      .entries.map(({ symbol, weight }) => symbol + weight)
      .join(' '),
  ).toBe(rows);
});

test.each([
  ['Letter\tEnglish\tFrench\na\t8%\t7%\nb\t1%\t2%\nà\t~0%\t1%', 'Line 4: “~0%” is not a number'],
  ['Symbol,Weight\n', 'The table has no rows.'],
  ['Symbol,Weight\na,\nb,\n', 'Line 2: “a” has no weight.'],
  ['freq = {\n "a": 5,\n "c": 1,\n "d": 2*4,\n}', 'Line 4: “2*4” is not a number'],
  ['• A, B: 5 each\n• C: 3\n• D: 1', /^Line 1/],
  [
    'Symbol,Count,,Symbol,Count\nA,5,,A,7\nB,2,,B,1',
    'Line 2: “A” is in two columns of symbols. Give one table at a time.',
  ],
  ['Symbol,Count\nA,5,,Total,8\nB,2,,Entropy,1.3\nC,1', 'Remove what is not part of the table'],
  ['E 21 912\nT 16 587\nA 14 810', 'Write each number without spaces'],
])('%j is refused with %j', (text, message) => expect(() => readTable(text, 'weights')).toThrow(message));

test("MATLAB's printed dictionary keeps every row", () => {
  const text = 'dict =\n  3×2 cell array\n    {[1]}    {[  0]}\n    {[2]}    {[1 0]}\n    {[3]}    {[1 1]}';
  expect(readTable(text, 'codes').entries.map(({ code }) => code)).toEqual(['0', '10', '11']);
});

test('two symbols with their probabilities are no doubtful square', () => {
  expect(readTable('1 0.5\n2 0.5', 'weights').notes).toEqual([]);
});

test('a bare square of four digits is said to read both ways', () => {
  expect(readTable('│ 0 │ 5 │\n│ 1 │ 1 │', 'weights').notes.join()).toContain('also reads sideways');
});

test.each([
  [
    'codes',
    'Symbol,Answer,Key\nA,1,0\nN,10,10\nB,11,11',
    /Took the codes from column \d .*, and left out column/,
  ],
  ['codes', 'Symbol,First,Second\nA,0,1\nN,10,10\nB,11,11', 'from column 2 (“First”), and left out column 3'],
  ['codes', 'Symbol,Code,Length\nA,1,1\nN,0,2\nB,1,2', 'The code on line 3 is shorter than its length of 2.'],
  ['codes', 'A: 0 (1 bit)\nN: 10 (2 bits)\nB: 11 (2 bits)', 'Took the codes from column 2,'],
  ['weights', 'Symbol,Count,,Symbol,Count\nA,5,,X,7\nB,2,,Y,1', 'Joined 2 groups of columns into one table.'],
  ['weights', '5 3\n3 2\n2 5', 'though column 2 could hold them'],
  ['weights', '%;2\n1;2', 'also reads sideways'],
  ['weights', '0 5\n1 100', 'also reads sideways'],
  ['weights', 'x 9 0\np 111 10', 'also reads sideways'],
  ['weights', 'Table 2. My results\n#,2\n110,1', 'also reads sideways'],
  ['weights', 'Table 2. My results\nspace 1\n3 5', 'also reads sideways'],
  ['weights', 'First class,,Second class\nSymbol,Count,Symbol,Count\nA,5,X,7\nB,2,Y,1', 'Joined 2 groups'],
  ['weights', 'A: 5\nB: 3\nC, D: 1', 'Took “C, D” on line 3 for one symbol.'],
])('the %s in %j come with the note %j', (kind, text, note) => {
  expect(readTable(text, kind).notes.join(' ')).toMatch(note);
});
