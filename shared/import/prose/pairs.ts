// Finds symbols and numbers that take turns: "k occurs 12 times, m 7 times", "(7)K (3)M".
import { roughValue } from '../numbers';
import { endsSentence, isConjunction, isDoubtful, isMessageBits, unitAfter } from './grammar';
import { shapeOf, type Piece } from './pieces';

/** A number and the symbol that goes with it, if any, as indices among the pieces. */
export interface Pair {
  symbol: number | null;
  number: number;
}

export type WholePair = Pair & { symbol: number };

/** What stands between two pieces: the other pieces, and all the gaps. */
function between(pieces: Piece[], a: number, b: number): { words: Piece[]; gaps: string } {
  const span = pieces.slice(Math.min(a, b) + 1, Math.max(a, b) + 1);
  return { words: span.slice(0, -1), gaps: span.map(({ gap }) => gap).join('') };
}

/** The indices on one side of a number, nearest first, as far as another number or the end of the sentence. */
function indicesBeside(pieces: Piece[], number: number, step: 1 | -1): number[] {
  const places: number[] = [];
  for (let at = number + step; pieces[at] && pieces[at].kind !== 'number'; at += step) {
    if (endsSentence(pieces[step < 0 ? at + 1 : at].gap)) break;
    places.push(at);
  }
  return places;
}

/** Gives each number a symbol from one side of it. A letter that stands by most numbers, as P does in P(a), is the last choice. */
function pairLetters(pieces: Piece[], numbers: number[], step: 1 | -1): Pair[] {
  const near = numbers.map((number) =>
    indicesBeside(pieces, number, step).filter((at) => pieces[at].kind === 'symbol'),
  );
  const uses = new Map<string, number>();
  const shapes = new Map<string, number>();
  const tally = (counts: Map<string, number>, keys: string[]): void =>
    new Set(keys).forEach((key) => counts.set(key, (counts.get(key) ?? 0) + 1));
  for (const places of near)
    tally(
      uses,
      places.map((at) => pieces[at].cells[0]),
    );
  const isCommon = (at: number): boolean =>
    uses.get(pieces[at].cells[0])! > Math.max(Math.min(2, numbers.length - 1), numbers.length / 2);
  for (const places of near)
    tally(
      shapes,
      places.filter((at) => !isCommon(at)).map((at) => shapeOf(pieces[at])),
    );
  const shapeUses = (at: number): number => shapes.get(shapeOf(pieces[at])) ?? 0;
  // The nearest is taken, unless it could be a word or goes with most numbers.
  const isPlain = (at: number): boolean => !isCommon(at) && !isDoubtful(pieces, at);
  const byLikelihood = (a: number, b: number): number =>
    Number(isCommon(a)) - Number(isCommon(b)) ||
    shapeUses(b) - shapeUses(a) ||
    (shapeOf(pieces[a]) === shapeOf(pieces[b])
      ? 0
      : Number(isDoubtful(pieces, a)) - Number(isDoubtful(pieces, b)));
  return numbers.map((number, index) => ({
    number,
    symbol:
      near[index].length > 0 && isPlain(near[index][0])
        ? near[index][0]
        : near[index].reduce<number | null>(
            (best, at) => (best === null || byLikelihood(at, best) < 0 ? at : best),
            null,
          ),
  }));
}

/** Gives each number the word just before it, as in "sun (0.5), rain (0.25)". Other words between two pairs end a run. */
function runsOfWords(pieces: Piece[], numbers: number[]): WholePair[][] {
  const runs: WholePair[][] = [];
  for (const number of numbers) {
    const symbol = number - 1;
    if (!pieces[symbol] || pieces[symbol].kind === 'number' || /[,;.]/.test(pieces[number].gap)) continue;
    const last = runs.at(-1)?.at(-1);
    const unit =
      last && unitAfter(pieces, last.number) === unitAfter(pieces, number) ? unitAfter(pieces, number) : '';
    const after = last ? last.number + (unit ? 2 : 1) : NaN;
    const isNext =
      last &&
      pieces[last.number].gap === pieces[number].gap &&
      (symbol === after
        ? !isConjunction(pieces[symbol]) || pieces[symbol].kind === 'symbol'
        : symbol === after + 1 && isConjunction(pieces[after]));
    if (isNext) runs.at(-1)!.push({ symbol, number });
    else runs.push([{ symbol, number }]);
  }
  return runs;
}

/** Cuts the pairs wherever a number has no symbol, or a symbol comes again. */
function runsOf(pieces: Piece[], pairs: Pair[]): WholePair[][] {
  const runs: WholePair[][] = [[]];
  let seen = new Set<string>();
  let hasDroppedFirst = false;
  for (const { symbol, number } of pairs) {
    if (symbol === null || seen.has(pieces[symbol].cells[0])) {
      const [first, ...others] = runs.at(-1)!;
      // The run's first symbol may have been an article, such as "a". Then the new run keeps all the pairs after it.
      const goesOn: boolean =
        symbol !== null &&
        pieces[first.symbol].cells[0] === pieces[symbol].cells[0] &&
        (isDoubtful(pieces, first.symbol) || unitAfter(pieces, first.number) !== unitAfter(pieces, number)) &&
        !hasDroppedFirst;
      hasDroppedFirst = goesOn;
      runs.push(goesOn ? others : []);
      if (!goesOn) seen = new Set();
    }
    if (symbol === null) continue;
    seen.add(pieces[symbol].cells[0]);
    runs.at(-1)!.push({ symbol, number });
  }
  return runs;
}

const isShare = ({ cells: [cell] }: Piece): boolean => roughValue(cell) < 1 && !/^\d+$/.test(cell);

/** True for a number that only says how many the others are, or what they add up to. */
function sumsUp(piece: Piece, others: Piece[]): boolean {
  const total = others.reduce((sum, { cells }) => sum + roughValue(cells[0]), 0);
  return [others.length, total].some((amount) => Math.abs(roughValue(piece.cells[0]) - amount) < 1e-6);
}

/** Whether the pair at one end of a run belongs to the sentence around it, as "a file of 100 characters" does. */
function isStray(pieces: Piece[], pair: WholePair, neighbour: WholePair, rest: WholePair[]): boolean {
  const places = [pair.symbol, pair.number, neighbour.symbol, neighbour.number].sort((a, b) => a - b);
  const joint = between(pieces, places[1], places[2]);
  const wordsOf = ({ symbol, number }: WholePair): string[] =>
    [
      ...between(pieces, symbol, number)
        .words.map(({ cells }) => cells[0])
        .slice(0, 1),
      unitAfter(pieces, number),
    ].filter(Boolean);
  const known = new Set(rest.flatMap(wordsOf));
  const isRegular =
    !endsSentence(joint.gaps) && joint.words.every((word) => isConjunction(word) || word.kind === 'symbol');
  const isLikeRest =
    wordsOf(pair).some((word) => known.has(word)) ||
    [pair, neighbour].every(({ number }) => isShare(pieces[number]));
  const oddities = [
    isDoubtful(pieces, pair.symbol),
    shapeOf(pieces[pair.symbol]) !== shapeOf(pieces[neighbour.symbol]),
  ];
  if (isRegular || isLikeRest) return !isRegular && oddities.every(Boolean);
  return (
    oddities.some(Boolean) ||
    (endsSentence(joint.gaps) &&
      rest.length > 1 &&
      !endsSentence(between(pieces, rest[0].number, rest.at(-1)!.number).gaps)) ||
    (rest.length > 1 &&
      sumsUp(
        pieces[pair.number],
        rest.map(({ number }) => pieces[number]),
      ))
  );
}

/** Few questions have more strays than this at either end. */
const MOST_STRAYS = 3;

function withoutStrays(pieces: Piece[], whole: WholePair[]): WholePair[] {
  let run = whole;
  for (let round = 0; round < MOST_STRAYS; round++) {
    if (run.length > 1 && isStray(pieces, run[0], run[1], run.slice(1))) run = run.slice(1);
    if (run.length > 1 && isStray(pieces, run.at(-1)!, run.at(-2)!, run.slice(0, -1))) run = run.slice(0, -1);
  }
  return run;
}

/**
 * The longest run of pairs. A pair with a comma, a conjunction or a line end inside it counts only half, since that
 * suggests that each symbol was given its neighbour's number.
 */
export function findPairs(pieces: Piece[], numbers: number[]): WholePair[] {
  const runs = [
    ...([-1, 1] as const).flatMap((step) =>
      runsOf(pieces, pairLetters(pieces, numbers, step)).map((run) => withoutStrays(pieces, run)),
    ),
    ...runsOfWords(pieces, numbers),
  ];
  const isSplit = ({ symbol, number }: WholePair): boolean => {
    const { words, gaps } = between(pieces, symbol, number);
    return (
      /[,;，；、\n]/.test(gaps) || (words.length === 1 && words[0].kind === 'word' && isConjunction(words[0]))
    );
  };
  const worth = (run: WholePair[]): number => run.length - run.filter(isSplit).length / 2;
  return runs
    .map((run) => ({ run, worth: worth(run) }))
    .reduce((best, next) => (next.worth > best.worth ? next : best)).run;
}

/** "B = C = 5" and "P(B) = P(C) = 0.2" give one number to several symbols. */
export function withEqualSymbols(pieces: Piece[], run: WholePair[]): WholePair[] {
  return run.flatMap(({ symbol, number }) => {
    const step = symbol < number && pieces[symbol].gap.endsWith('(') ? 2 : 1;
    let first = symbol;
    while (
      symbol < number &&
      pieces[first - step]?.kind === 'symbol' &&
      pieces[first - step + 1].gap.includes('=')
    )
      first -= step;
    return Array.from({ length: (symbol - first) / step + 1 }, (_, index) => ({
      symbol: first + index * step,
      number,
    }));
  });
}

/** The numbers beside a run that look as if they belonged to it, and so must not be passed over. */
export function numbersBeside(pieces: Piece[], numbers: number[], run: WholePair[]): number[] {
  const taken = run.map(({ number }) => pieces[number]);
  return (
    [
      [run[0], -1],
      [run.at(-1)!, 1],
    ] as const
  ).flatMap(([{ number, symbol }, step]) => {
    const other = numbers[numbers.indexOf(number) + step] as number | undefined;
    if (other === undefined) return [];
    const { words, gaps } = between(pieces, number, other);
    const unit = unitAfter(pieces, other);
    const isPlainlyJoined =
      step > 0 &&
      (symbol > number ? unit !== '' && isConjunction(words.at(-1)) : unit === unitAfter(pieces, number)) &&
      !isMessageBits(pieces[other]) &&
      words.length <= 3 &&
      !/[(:]/.test(gaps) &&
      !sumsUp(pieces[other], taken);
    const isAlike =
      (isShare(pieces[other]) && isShare(pieces[number])) ||
      (unit !== '' && unit === unitAfter(pieces, number) && !sumsUp(pieces[other], taken));
    return !endsSentence(gaps) && (isAlike || isPlainlyJoined) ? [other] : [];
  });
}
