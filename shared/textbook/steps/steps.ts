// Steps as data. Whatever has steps to show gives chapters, and one player shows them all.
import type { Side } from '../code/arrangement';

/** A row of the code, as far as steps need it. */
export interface StepRow {
  symbol: string;
  name: string;
  weight: string;
  writtenWeight: string;
  code: string;
  /** In the message. */
  count: number;
  isEnd?: boolean;
}

/** A tree that a step brings along, to be drawn in place of the finished code's. Nodes are named by their paths. */
export interface OwnTree {
  symbols: string[];
  codes: string[];
  weights: string[];
  /** The path of a leaf that is no symbol, and its name. */
  spare?: { path: string; name: string };
  /** Written beside nodes. */
  tags?: Map<string, string>;
  marked?: string[];
}

export interface ForestPicture {
  kind: 'forest';
  roots: number[];
  lit: number[];
  /** Left, unless it is given. */
  zeroSide?: Side;
  /** Nodes below the number of rows are those rows. An inner node has no name. */
  node(index: number): { name: string | null; weight: string; children: number[] };
}

export interface TablePicture {
  kind: 'table';
  columns: string[];
  length: number;
  row(index: number): string[];
  /** The highlighted rows, from the first up to but not including the second. */
  lit: [number, number];
  /** A line is drawn above this row. */
  cut?: number;
}

export type Picture =
  | { kind: 'weights'; labels: string[] }
  | { kind: 'tree'; trail: string | null; own?: OwnTree }
  | ForestPicture
  | TablePicture;

/** A code in a strip of bits. Those from `from` to `to` are being read; earlier ones were, and later ones will be. */
export interface TapeItem {
  bits: string;
  from: number;
  to: number;
  /** Empty until it is known. */
  name: string;
}

export interface Step {
  /** Says what the picture is, where the chapter's title does not. */
  caption?: string;
  sentence: string;
  picture: Picture;
  tape?: TapeItem[];
}

/** The words of a build's first step, which depend on where the weights came from. */
export type Opening = Required<Pick<Step, 'caption' | 'sentence'>>;

/** Steps are made when they are asked for, so a chapter can have millions. */
export interface Chapter {
  title: string;
  length: number;
  step(index: number): Step;
}

/** A message, in the order of its bits. */
export interface StepMessage {
  length: number;
  rowAt(index: number): number;
}

export function chapterOf(title: string, steps: Step[]): Chapter {
  return { title, length: steps.length, step: (index) => steps[index] };
}

const CODES_IN_SIGHT = 24;
const CODES_BEHIND = 4;

/** The places in a message that a tape shows around this one. */
export function placesAround(index: number, length: number): number[] {
  const first = Math.max(0, index - CODES_BEHIND);
  return Array.from({ length: Math.min(CODES_IN_SIGHT, length - first) }, (_, place) => first + place);
}
