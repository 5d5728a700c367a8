// Writes a table as people and programs would, for the property test of the reader.
import fc from 'fast-check';

export interface Table {
  kind: 'weights' | 'codes';
  symbols: string[];
  values: string[];
}

const ALPHABETS = [
  [...'abcdefpnxlw'],
  [...'fpnxFPNX'],
  [...'0123456789'],
  [...'ab12 ,.;:=|-#%"\'()[]{}&*_$\\/!?<>+'],
  ['a1', 'a2', 'a3', 'a10', 's0', 's1', 'x1', 'x2'],
  ['the', 'cat', 'rain', 'sun', 'fog', 'of', 'EOF'],
  [...'aéßжщ的😀 '],
];

/** Splitting a leaf keeps a code complete and prefix-free. */
function growCodes(picks: number[]) {
  const codes = [''];
  for (const pick of picks.slice(1)) {
    const [code] = codes.splice(pick % codes.length, 1);
    codes.push(`${code}0`, `${code}1`);
  }
  return codes;
}

const VALUES: Record<string, (picks: number[]) => string[]> = {
  codes: growCodes,
  counts: (picks) => picks.map((pick) => String(1 + (pick % 120))),
  small: (picks) => picks.map((pick) => String(1 + (pick % 5))),
  decimals: (picks) => picks.map((pick) => String((1 + (pick % 99)) / 100)),
  percents: (picks) => picks.map((pick) => `${1 + (pick % 60)}%`),
  fractions: (picks) => picks.map((pick) => `1/${2 + (pick % 15)}`),
};

export const tables: fc.Arbitrary<Table> = fc
  .tuple(
    fc
      .constantFrom(...ALPHABETS)
      .chain((alphabet) => fc.shuffledSubarray(alphabet, { minLength: 2, maxLength: 7 })),
    fc.constantFrom(...Object.keys(VALUES), 'codes'),
    fc.array(fc.nat(), { minLength: 7, maxLength: 7 }),
  )
  .map(([symbols, style, picks]) => ({
    kind: style === 'codes' ? 'codes' : 'weights',
    symbols,
    values: VALUES[style](picks.slice(0, symbols.length)),
  }));

const named = (cell: string) => (cell === ' ' ? 'space' : cell);
const lines = (grid: string[][], write: (row: string[]) => string) => grid.map(write).join('\n');
const delimited = (separator: string) => (grid: string[][]) =>
  lines(grid, (row) =>
    row
      .map((cell) =>
        cell.includes(separator) || /^[" ]$/.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell,
      )
      .join(separator),
  );
const LATEX = { '\\': '\\textbackslash', ' ': '\\textvisiblespace' };

const GRIDS: Record<string, (grid: string[][]) => string> = {
  commas: delimited(','),
  semicolons: delimited(';'),
  tabs: (grid) => lines(grid, (row) => row.join('\t')),
  spaces: (grid) => lines(grid, (row) => row.map(named).join(' ').trim()),
  aligned: (grid) =>
    lines(grid, (row) =>
      row
        .map((cell) => named(cell).padEnd(22))
        .join('')
        .trimEnd(),
    ),
  markdown: (grid) => {
    const rows = grid.map(
      (row) => `| ${row.map((cell) => named(cell).replace(/[|\\*_$]/g, '\\$&')).join(' | ')} |`,
    );
    return rows.toSpliced(1, 0, `|${'---|'.repeat(grid[0].length)}`).join('\n');
  },
  boxed: (grid) => `┌────┬────┐\n${lines(grid, (row) => `│ ${row.map(named).join(' │ ')} │`)}\n└────┴────┘`,
  latex: (grid) =>
    `\\begin{tabular}{|c|c|}\n${lines(grid, (row) => `${row.map((cell) => LATEX[cell] ?? cell.replace(/[&%$#_{}]/g, '\\$&')).join(' & ')} \\\\ \\hline`)}\n\\end{tabular}`,
};

const quoted = (text: string) => (text === "'" ? `"'"` : `'${text.replace('\\', '\\\\')}'`);
const literal = ({ kind, values }: Table, row: number) =>
  kind === 'codes' || values[row].endsWith('%') ? quoted(values[row]) : values[row];
const each = (table: Table, write: (symbol: string, row: number) => string, between: string) =>
  table.symbols.map(write).join(between);

const LISTS: Record<string, (table: Table) => string> = {
  colons: (table) => each(table, (symbol, row) => `${symbol}: ${table.values[row]}`, '\n'),
  equals: (table) => each(table, (symbol, row) => `${symbol} = ${table.values[row]}`, '\n'),
  arrows: (table) =>
    each(
      table,
      (symbol, row) =>
        `${quoted(symbol).replace('\\\\', '\\')} -> ${table.values[row]}`.replace(`"'"`, "'''"),
      '\n',
    ),
  sentence: (table) => each(table, (symbol, row) => `${named(symbol)}=${table.values[row]}`, ', '),
  java: (table) => `{${each(table, (symbol, row) => `${symbol}=${table.values[row]}`, ', ')}}`,
  dictionary: (table) =>
    `t = {${each(table, (symbol, row) => `${quoted(symbol)}: ${literal(table, row)}`, ',\n')}}`,
  pairs: (table) => `[${each(table, (symbol, row) => `(${quoted(symbol)}, ${literal(table, row)})`, ', ')}]`,
  vectors: (table) =>
    `s = {${each(table, quoted, ', ')}};\nv = [${each(table, (_, row) => literal(table, row), ' ')}];`,
  uniq: (table) => each(table, (symbol, row) => `${table.values[row].padStart(7)} ${symbol}`, '\n'),
};

const HEADERS = {
  weights: [
    ['Symbol', 'Weight'],
    ['LETTER', 'FREQUENCY'],
    ['Source symbol', 'Relative frequency'],
    ['x', 'p'],
  ],
  codes: [
    ['Symbol', 'Code'],
    ['char', 'codeword'],
    ['Grey level', 'Huffman code'],
  ],
};

export const layouts = fc.record({
  syntax: fc.constantFrom(...Object.keys(GRIDS), ...Object.keys(GRIDS), ...Object.keys(LISTS)),
  shape: fc.constantFrom('upright', 'sideways', 'halves'),
  header: fc.option(fc.nat(), { freq: 3 }),
  hasTitle: fc.boolean(),
  hasRemarks: fc.boolean(),
  lineEnd: fc.constantFrom('\n', '\r\n', '\n\n'),
});

export function writeTable(table: Table, { syntax, shape, header, hasTitle, hasRemarks, lineEnd }) {
  if (syntax in LISTS) return LISTS[syntax](table).replaceAll('\n', lineEnd);
  const headers = HEADERS[table.kind];
  const top = header === null ? [] : [headers[header % headers.length]];
  const rows = table.symbols.map((symbol, row) => [symbol, table.values[row]]);
  const half = Math.ceil(rows.length / 2);
  const upright = [...top, ...rows];
  const grid = {
    upright:
      hasRemarks && top.length > 0 ? upright.map((row, at) => [...row, at === 0 ? 'Remark' : 'ok']) : upright,
    sideways: [0, 1].map((column) => upright.map((row) => row[column])),
    halves: [
      ...top.map((row) => [...row, ...row]),
      ...rows.slice(0, half).map((row, at) => [...row, ...(rows[half + at] ?? ['', ''])]),
    ],
  }[shape === 'halves' && rows.length < 3 ? 'upright' : shape];
  return `${hasTitle ? 'Table 2. My results\n' : ''}${GRIDS[syntax](grid)}\n`.replaceAll('\n', lineEnd);
}
