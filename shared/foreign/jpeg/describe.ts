// A scan and its tables in words.
import { formatCount, listOf, plural } from '../../units';
import type { UsedTable } from '../description';
import { leastBits } from '../tables';
import { SIXTEEN_ZEROS } from './blocks';
import { LONGEST_CODE, type JpegTable, type Definition } from './code';
import { blockCount, type Scan } from './scan';

const aValueOf = (size: number): string => `${size === 8 || size === 11 ? 'an' : 'a'} ${size}-bit`;

const dcLabel = (symbol: number): string => `size ${symbol}`;

function dcMeaning(symbol: number): string {
  if (symbol > 15) return 'not a legal symbol';
  return symbol === 0
    ? 'the same as the block before'
    : `${aValueOf(symbol)} difference from the block before`;
}

/** As T.81 writes them. */
function acLabel(symbol: number): string {
  if (symbol === SIXTEEN_ZEROS) return 'ZRL';
  return symbol & 15 ? `${symbol >> 4}/${symbol & 15}` : `EOB${symbol >> 4 || ''}`;
}

function acMeaning(symbol: number, mode: Scan['mode']): string {
  const zeros = symbol >> 4;
  const size = symbol & 15;
  if (symbol === SIXTEEN_ZEROS) return '16 zeros';
  if (size > 0) {
    const value =
      mode === 'ac-refinement' && size === 1 ? 'a new value and its sign' : `${aValueOf(size)} value`;
    return zeros === 0 ? value : `${plural(zeros, 'zero')}, then ${value}`;
  }
  if (mode === 'sequential') return zeros === 0 ? 'end of block: the rest are zeros' : 'not a legal symbol';
  if (zeros === 0) return 'end of band in this block';
  return `end of band in ${formatCount(2 ** zeros)} to ${formatCount(2 ** (zeros + 1) - 1)} blocks`;
}

const countsOf = (codes: JpegTable[]): Uint32Array =>
  new Uint32Array(256).map((_, symbol) => codes.reduce((sum, { counts }) => sum + counts[symbol], 0));
const bestFor = (codes: JpegTable[]): number =>
  leastBits(countsOf(codes), LONGEST_CODE, { sparesAllOnes: true });

/** Every JPEG may have two tables of a kind, so components that all share one can be parted into two groups. */
function bestInTwo(codes: JpegTable[]): number {
  const groupings = Array.from({ length: 2 ** (codes.length - 1) }, (_, mask) =>
    [0, 1].map((side) => codes.filter((_, at) => ((mask >> at) & 1) === side)),
  );
  return Math.min(...groupings.map(([one, other]) => bestFor(one) + (other.length > 0 ? bestFor(other) : 0)));
}

/** `sharing` has one code for each component that uses the table. */
function describeTable(sharing: JpegTable[], all: JpegTable[], scan: Scan): UsedTable {
  const [{ definition, lengths, values }] = sharing;
  const { kind } = definition;
  const counts = countsOf(sharing);
  const isOnlyOfKind = all.every((code) => code.definition.kind !== kind || code.definition === definition);
  const components = scan.members
    .filter((member) => member[kind] === definition)
    .map(({ component }) => component.name);
  return {
    kind,
    title: `${kind.toUpperCase()} of ${listOf(components)}`,
    components,
    codes: () =>
      Array.from(definition.symbols.toSorted(), (symbol) => ({
        symbol,
        code: values[symbol].toString(2).padStart(lengths[symbol], '0'),
      })),
    counts,
    bits: counts.reduce((sum, count, symbol) => sum + count * lengths[symbol], 0),
    optimalBits: isOnlyOfKind ? bestInTwo(sharing) : bestFor(sharing),
    label: kind === 'dc' ? dcLabel : acLabel,
    meaning: kind === 'dc' ? dcMeaning : (symbol) => acMeaning(symbol, scan.mode),
  };
}

export function describeTables(codes: JpegTable[], scan: Scan): UsedTable[] {
  const rank = ({ kind, number }: Definition): number => (kind === 'dc' ? 0 : 4) + number;
  return [...new Set(codes.map(({ definition }) => definition))]
    .sort((a, b) => rank(a) - rank(b))
    .map((definition) =>
      describeTable(
        codes.filter((code) => code.definition === definition),
        codes,
        scan,
      ),
    );
}

export function summarise(scan: Scan): string {
  const { mode, first, last, lowBit, members } = scan;
  const names = listOf(members.map(({ component }) => component.name));
  const blocks = plural(blockCount(scan), 'block');
  if (mode === 'sequential') return `All of ${names}, ${blocks}`;
  const band = first === 0 ? 'DC' : first === last ? `AC ${first}` : `AC ${first} to ${last}`;
  if (mode === 'dc-refinement' || mode === 'ac-refinement')
    return `${band} of ${names}, refining bit ${lowBit}, ${blocks}`;
  return `${band} of ${names}, ${lowBit === 0 ? 'every bit' : `down to bit ${lowBit}`}, ${blocks}`;
}
