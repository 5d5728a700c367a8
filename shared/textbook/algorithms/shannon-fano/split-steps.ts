import type { Chapter, Opening, Step, StepRow, TablePicture } from '../../steps/steps';
import { quotedName } from '../../symbols/symbol-names';

export interface SplitRecord {
  /** The rows, heaviest first. */
  order: number[];
  /**
   * Each split cuts the places from `from` up to `to` before `at`, into parts that weigh `above` and `below`. It is
   * followed by all the splits of its upper part, and then by those of its lower part.
   */
  splits: { from: number; at: number; to: number; upperBit: number; above: string; below: string }[];
}

export function splitChapter({ order, splits }: SplitRecord, rows: StepRow[], opening: Opening): Chapter {
  function codeSoFar(place: number, made: number): string {
    let code = '';
    // A part of n symbols has n - 1 cuts, so those of an upper part can be skipped in one go.
    for (let index = 0; index < made;) {
      const { from, at, to, upperBit } = splits[index];
      const isAbove = place < at;
      code += isAbove ? upperBit : 1 - upperBit;
      if ((isAbove ? at - from : to - at) === 1) break;
      index += isAbove ? 1 : at - from;
    }
    return code;
  }
  const list = (made: number, lit: [number, number], cut?: number): TablePicture => ({
    kind: 'table',
    columns: ['Symbol', 'Weight', 'Code so far'],
    length: order.length,
    row: (place) => [rows[order[place]].name, rows[order[place]].writtenWeight, codeSoFar(place, made)],
    lit,
    cut,
  });

  function step(index: number): Step {
    if (index === 0)
      return {
        ...opening,
        picture: { kind: 'weights', labels: rows.map(({ writtenWeight }) => writtenWeight) },
      };
    if (index === 1) return { sentence: 'List the symbols, heaviest first.', picture: list(0, [0, 0]) };
    const { from, at, to, upperBit, above, below } = splits[index - 2];
    const where =
      to - from === 2
        ? `${quotedName(rows[order[from]].symbol)} and ${quotedName(rows[order[at]].symbol)} can be cut in one way only`
        : `The parts weigh most alike with a cut after ${quotedName(rows[order[at - 1]].symbol)}`;
    const sentence = `${where}: ${above} against ${below}. The upper part gets ${upperBit}, and the lower ${1 - upperBit}.`;
    return { sentence, picture: list(index - 1, [from, to], at) };
  }
  return { title: 'Cut the list', length: splits.length + 2, step };
}
