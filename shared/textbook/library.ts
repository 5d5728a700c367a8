// The textbook as the library offers it. What is exported here is public, and can never be withdrawn.
import { UserError } from '../failure';
import { analyse, judge, type Analysis } from './analyse';
import { buildCode as buildFromSource } from './code/build-code';
import { expectString, readBasis, readCode, readOptions } from './library-arguments';
import { writeBits, writeText } from './message/message';
import { DEFAULT_OPTIONS, type Direction, type TieRule } from './options';
import { reportOf, type CodeCheck } from './check/report';

export type { CodeCheck };

/** From each symbol to its bits, such as `{ a: '0', b: '10', c: '11' }`. */
export type Code = Record<string, string>;

type Table<Value> = Readonly<Record<string, Value>> | ReadonlyMap<string, Value>;

/** What a code is made for. A weight is a number, or a string such as `'1/3'` or `'25%'`. */
export type CodeBasis =
  { text: string; weights?: undefined } | { weights: Table<number | string>; text?: undefined };

export interface BuildCodeOptions {
  /** Which of equal weights merges first. Defaults to `leaves-first`. */
  ties?: TieRule;
  /** Exchange 0 and 1. */
  swap?: boolean;
  /** Give the canonical code of the same lengths. */
  canonical?: boolean;
  /** Allow no code longer than this. */
  maxLength?: number;
  /** Give no code to symbols of weight 0. */
  dropZeros?: boolean;
}

/** Builds a Huffman code for the characters of a text, or for weighted symbols. */
export function buildCode(basis: CodeBasis, options: BuildCodeOptions = {}): Code {
  const { symbols, codes } = buildFromSource(readBasis(basis), readOptions(options));
  // Unlike an assignment, this makes `__proto__` an ordinary key.
  return Object.fromEntries(symbols.map((symbol, row) => [symbol, codes[row]]));
}

/** Writes a text as 0s and 1s, taking the longest symbol at each place. */
export function encode(text: string, code: Table<string>): string {
  expectString(text, 'text');
  const analysis = whole(read('encode', text, code));
  return writeBits(analysis.rows, analysis.code, analysis.stats.encodedBits);
}

/** Reads 0s and 1s with a prefix-free code. White space is skipped. */
export function decode(bits: string, code: Table<string>): string {
  expectString(bits, 'bits');
  const analysis = whole(read('decode', bits, code));
  return writeText(analysis.rows, analysis.code);
}

/** Judges a code by what it achieves, so every optimal code is right. Without a basis, `optimal` is null. */
export function checkCode(code: Table<string>, basis?: CodeBasis): CodeCheck {
  const goal = basis === undefined ? null : readBasis(basis);
  const text = goal?.kind === 'text' ? goal.text : '';
  const analysis = read('encode', text, code);
  return reportOf(judge(analysis, text, goal?.kind === 'weights' ? goal.entries : null), analysis.code);
}

function read(direction: Direction, input: string, code: Table<string>): Analysis {
  return analyse({ direction, input, source: readCode(code), options: DEFAULT_OPTIONS });
}

function whole(analysis: Analysis): Analysis {
  if (analysis.problem) throw new UserError(analysis.problem.kind, analysis.problem.message);
  return analysis;
}
