// One step for each symbol: what is sent, which nodes trade places, and the tree after that.
import { listOf, plural } from '../../../units';
import type { AdaptiveAlgorithm } from '../algorithm';
import { type EscapeName, ESCAPES } from './escapes';
import type { Direction } from '../../message/direction';
import {
  placesAround,
  type Chapter,
  type OwnTree,
  type Step,
  type StepMessage,
  type StepRow,
} from '../../steps/steps';
import { NOT_YET_SEEN, quotedName } from '../../symbols/symbol-names';
import type { AdaptiveRecord } from './record';
import { AdaptiveTree, type Move } from './tree';

interface AdaptiveChoices {
  algorithm: AdaptiveAlgorithm;
  escape: EscapeName;
  direction: Direction;
}

const MOST_MOVES_LISTED = 6;
/** Books give the root the number 51 when the alphabet is the 26 letters. */
const ROOT_FOR_LETTERS = 51;

export function adaptiveChapter(
  record: AdaptiveRecord,
  rows: StepRow[],
  message: StepMessage,
  { algorithm, escape, direction }: AdaptiveChoices,
): Chapter {
  const rootNumber = Math.max(2 * rows.length + 1, escape === 'letters' ? ROOT_FOR_LETTERS : 0);
  const numberOf = (place: number): number => rootNumber - place;

  function treeBefore(index: number): AdaptiveTree {
    const checkpoint = Math.floor(index / record.interval);
    const tree = new AdaptiveTree(record.checkpoints[checkpoint]);
    for (let at = checkpoint * record.interval; at < index; at++) algorithm.update(tree, message.rowAt(at));
    return tree;
  }

  const draw = (tree: AdaptiveTree, marked: number[]): OwnTree => ({
    symbols: tree.leaves.map((_, row) => rows[row].symbol),
    codes: tree.leaves.map((place) => tree.pathTo(place)),
    weights: tree.leaves.map((place) => String(tree.weights[place])),
    spare: { path: tree.pathTo(tree.notYetSeen), name: NOT_YET_SEEN },
    tags: new Map(tree.weights.map((_, place) => [tree.pathTo(place), `#${numberOf(place)}`])),
    marked: marked.map((place) => tree.pathTo(place)),
  });

  function describeBits(name: string, path: string, spelling: string): string {
    const { manner } = ESCAPES[escape];
    if (!spelling)
      return direction === 'encode'
        ? `${name} has a leaf, so send its path, ${path}.`
        : `${path} leads to the leaf of ${name}.`;
    if (direction === 'decode')
      return `${path ? `${path} leads to ${NOT_YET_SEEN}, so a` : 'A'} new symbol follows, spelled ${manner}: ${spelling} is ${name}.`;
    return `${name} is new, so send ${path ? `the path to ${NOT_YET_SEEN}, ${path}, and then ` : ''}its spelling ${manner}, ${spelling}.`;
  }

  function describeMove({ kind, from, to }: Move): string {
    if (kind === 'swap') return `swap #${numberOf(from)} with #${numberOf(to)}`;
    return `slide #${numberOf(from)} past #${numberOf(from - 1)}${to < from - 1 ? ` to #${numberOf(to)}` : ''}`;
  }

  function step(index: number): Step {
    if (index === 0) {
      const sentence = `Both ends start with one leaf, ${NOT_YET_SEEN}, for every symbol that is not yet seen. No table is sent. Nodes are numbered down from the root, so that ${algorithm.order}.`;
      return {
        sentence,
        picture: { kind: 'tree', trail: null, own: draw(new AdaptiveTree(), []) },
        tape: [],
      };
    }
    const places = placesAround(index - 1, index);
    const tree = treeBefore(places[0]);
    const moves: Move[] = [];
    // The tape replays the symbols up to this one, so these two end up describing this one.
    let sending = '';
    let sentPath = '';
    const tape = places.map((place) => {
      const row = message.rowAt(place);
      const isNew = row === tree.leaves.length;
      const path = tree.pathTo(isNew ? tree.notYetSeen : tree.leaves[row]);
      const spelling = isNew ? ESCAPES[escape].write(rows[row].symbol)! : '';
      const bits = path + spelling;
      const isLast = place === index - 1;
      if (isLast) tree.onMove = (move) => moves.push(move);
      sentPath = path;
      sending =
        describeBits(quotedName(rows[row].symbol), path, spelling) +
        (isNew ? ` ${NOT_YET_SEEN} splits to give it a leaf.` : '');
      algorithm.update(tree, row);
      return { bits, from: isLast ? 0 : bits.length, to: bits.length, name: rows[row].name };
    });
    const listed = moves.slice(0, MOST_MOVES_LISTED).map(describeMove);
    if (moves.length > MOST_MOVES_LISTED)
      listed.push(`make ${plural(moves.length - MOST_MOVES_LISTED, 'more move')}`);
    const update =
      moves.length > 0 ? `Going up, ${listOf(listed)}.` : 'Each node above it gains 1, and none has to move.';
    const code = tree.pathTo(tree.leaves[message.rowAt(index - 1)]);
    const isSame = code === sentPath;
    return {
      caption: `The tree after this symbol${moves.length > 0 ? ', with rings where nodes moved' : ''}`,
      sentence: `${sending} ${update}${isSame ? '' : ` Its code is now ${code}.`}`,
      picture: {
        kind: 'tree',
        trail: code,
        own: draw(
          tree,
          moves.flatMap(({ from, to }) => [from, to]),
        ),
      },
      tape,
    };
  }
  return {
    title: direction === 'encode' ? 'Encode and adapt' : 'Decode and adapt',
    length: message.length + 1,
    step,
  };
}
