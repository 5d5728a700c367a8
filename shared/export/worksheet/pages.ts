// A worksheet or its key as plain parts, which each format then sets in its own way.
import { KIND_TITLES, type Kind, type SheetPart } from '../../practice/choices';
import { bestCodes } from '../../practice/generate';
import { FLAWS, flawsOf } from '../../practice/marking';
import { codeOf, weightsOf, type Question } from '../../practice/question';
import { questionsFor, type SheetOrder } from '../../practice/sheet';
import { alternativesTo, bestTable, givenTable, promptOf, solutionOf } from '../../practice/wording';
import type { Weights } from '../../textbook/symbols/weights';
import { plural } from '../../units';

/** It is never split between pages. */
export interface Item {
  heading: string;
  code: string;
  prompt: string;
  /** Sideways, each row after its heading. */
  table: string[][];
  lines: string[];
  tree: { code: { symbols: string[]; codes: string[] }; weights: Weights | null } | null;
  /** Left blank for working, in millimetres. */
  room: number;
}

export interface Pages {
  title: string;
  /** Enough to make the sheet again. */
  origin: string;
  isForStudent: boolean;
  items: Item[];
}

const CHOICES = 'abcd';
const ROOM: Record<Kind, number> = { build: 72, encode: 20, decode: 20, length: 72, fault: 44 };

function asked(question: Question): Omit<Item, 'heading' | 'code' | 'prompt'> {
  const lines =
    question.kind === 'fault' ? Object.values(FLAWS).map((flaw, at) => `(${CHOICES[at]}) ${flaw}`) : [];
  return { table: givenTable(question), lines, tree: null, room: ROOM[question.kind] };
}

function answered(question: Question): Omit<Item, 'heading' | 'code' | 'prompt'> {
  const { kind, symbols } = question;
  const isGiven = kind === 'encode' || kind === 'decode';
  const isFaulty = kind === 'fault' && flawsOf(question).flaws[0] !== 'none';
  const letter =
    kind === 'fault' ? `(${CHOICES[Object.keys(FLAWS).indexOf(flawsOf(question).flaws[0])]}) ` : '';
  const caption = isFaulty ? 'The tree shows a right code.' : null;
  return {
    table: isGiven || kind === 'fault' ? givenTable(question) : bestTable(question),
    lines: [...solutionOf(question).map((line) => letter + line), alternativesTo(question), caption].filter(
      (line) => line !== null,
    ),
    tree: {
      code: { symbols, codes: isFaulty ? bestCodes(question).codes : question.codes },
      weights: isGiven ? null : weightsOf(question),
    },
    room: 0,
  };
}

export function pagesOf(order: SheetOrder, part: SheetPart): Pages {
  const isForStudent = part === 'questions';
  return {
    title: `Huffman coding: ${isForStudent ? 'worksheet' : 'answer key'}`,
    origin: `Sheet ${order.seed}, level ${order.level}, ${plural(order.count, 'question')}`,
    isForStudent,
    items: questionsFor(order).map((question, at) => ({
      heading: `${at + 1}. ${KIND_TITLES[question.kind]}`,
      code: codeOf(question.id!),
      prompt: promptOf(question),
      ...(isForStudent ? asked(question) : answered(question)),
    })),
  };
}
