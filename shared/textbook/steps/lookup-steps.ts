// How real decoders work: one look-up in a table for each symbol, by a window of the next few bits.
import { formatCount, plural } from '../../units';
import { unitOf } from '../code/code';
import { describeEnding, tapeAt, type CodedMessage } from './message-steps';
import type { Chapter, TablePicture } from './steps';
import { quotedName } from '../symbols/symbol-names';

const MOST_ENTRIES = 256;

export function lookupChapters(message: CodedMessage): Chapter[] {
  const { rows, radix, length, rowAt } = message;
  const unit = unitOf(message);
  const longest = rows.reduce((most, { code }) => Math.max(most, code.length), 0);
  let width = 1;
  while (width < longest && radix ** (width + 1) <= MOST_ENTRIES) width++;
  const entryOf = (bits: string): number => parseInt(bits.slice(0, width).padEnd(width, '0'), radix);
  const spanOf = (code: string): [number, number] => [
    entryOf(code),
    entryOf(code) + radix ** Math.max(0, width - code.length),
  ];
  const order = [...rows.keys()].sort((a, b) => (rows[a].code < rows[b].code ? -1 : 1));
  /** For each entry, the first place in that order whose code fills it. */
  const fillers = new Array<number>(radix ** width).fill(Infinity);
  for (let place = order.length - 1; place >= 0; place--)
    fillers.fill(place, ...spanOf(rows[order[place]].code));

  const table = (filled: number, lit: [number, number]): TablePicture => ({
    kind: 'table',
    columns: ['Window', 'Symbol', `${unit === 'bit' ? 'Bits' : 'Digits'} to drop`],
    length: fillers.length,
    row(entry) {
      const row = fillers[entry] < filled ? rows[order[fillers[entry]]] : null;
      const found = !row
        ? ['', '']
        : row.code.length > width
          ? ['a longer code', '']
          : [row.name, String(row.code.length)];
      return [entry.toString(radix).padStart(width, '0'), ...found];
    },
    lit,
  });

  function describeFilling(place: number): string {
    const { symbol, code } = rows[order[place]];
    const [from, to] = spanOf(code);
    if (code.length > width)
      return `${code}, for ${quotedName(symbol)}, is longer than the window. Its first ${width} ${unit}s lead on to a second table.`;
    return `${quotedName(symbol)} is ${code}, so it fills ${to - from === 1 ? 'that one entry' : `the ${to - from} entries that start with ${code}`}.`;
  }

  const size = `${formatCount(fillers.length)} entries, one for each window of ${plural(width, unit)}`;
  const why =
    width === longest ? 'which is the longest code' : 'since a table for the longest code would be too large';
  const filling: Chapter = {
    title: 'Fill a look-up table',
    length: rows.length + 1,
    step: (index) =>
      index === 0
        ? {
            sentence: `Real decoders do not walk a tree. They fill a table of ${size}, ${why}.`,
            picture: table(0, [0, 0]),
          }
        : {
            sentence: describeFilling(index - 1),
            picture: table(index, spanOf(rows[order[index - 1]].code)),
          },
  };
  const decoding: Chapter = {
    title: 'Decode by the table',
    length,
    step(index) {
      const { symbol, code } = rows[rowAt(index)];
      let ahead = '';
      for (let place = index; place < length && ahead.length < width; place++)
        ahead += rows[rowAt(place)].code;
      const window = ahead.slice(0, width).padEnd(width, '0');
      const look =
        ahead.length < width
          ? `The message runs out. Any padding will do, and zeros make the window ${window}`
          : `The window is ${window}`;
      const found =
        code.length > width
          ? `It starts a longer code, and a second look-up gives ${quotedName(symbol)}`
          : `Its entry is ${quotedName(symbol)}`;
      const sentence =
        `${look}. ${found}, so drop ${plural(code.length, unit)}. ${index + 1 < length ? '' : describeEnding(message)}`.trim();
      return {
        sentence,
        picture: table(Infinity, [entryOf(window), entryOf(window) + 1]),
        tape: tapeAt(message, index, 0, Math.max(width, code.length)),
      };
    },
  };
  return [filling, decoding];
}
