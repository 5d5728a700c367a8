// Reads the DEFLATE streams of one file, and describes each block.
import { formatCount, plural } from '../../units';
import { dataTables, type Detail, type Log, type Part, type UsedTable } from '../description';
import { canonicalTable } from '../tables';
import { DISTANCE_EXTRA, FIRST_LENGTH, LENGTH_EXTRA } from './alphabets';
import type { Block, CountedCode } from './block';
import { Inflater, newWindow } from './inflater';
import type { Input } from './input';
import { checkOutput, damaged } from './limits';
import { blockText, type Place } from './text';

/** A checkpoint is kept after so many bytes or blocks. Within the limits on both, their windows take 80 MB at most. */
const CHECKPOINT_BYTES = 1 << 21;
const CHECKPOINT_BLOCKS = 500;

const TYPE_NAMES: Record<Block['type'], string> = {
  stored: 'Stored',
  fixed: 'Fixed codes',
  dynamic: 'Dynamic codes',
  unknown: 'Unknown type',
};

const EXPLANATIONS: Partial<Record<Block['type'], string>> = {
  stored: 'A stored block holds its bytes as they are.',
  fixed: 'Fixed codes are the same in every file, so the block stores no table.',
  dynamic: 'Dynamic codes are made for this block, which stores their tables.',
};

export interface Checksum {
  initial: number;
  update(bytes: Uint8Array, previous: number): number;
}

export interface StreamOptions {
  within?: string;
  /** The inflated size, if the container declares it before the stream. */
  most?: number;
  /** What to show of a block before its text. */
  cover?: (place: Place) => Detail;
}

function describeTable({ code: { alphabet, lengths }, counts }: CountedCode): UsedTable {
  const { kind, title, label, meaning, longestCode } = alphabet;
  return { kind, title, label, meaning, ...canonicalTable(lengths, counts, longestCode) };
}

function extraBits({ kind, counts }: UsedTable): number {
  const extras = kind === 'distance' ? DISTANCE_EXTRA : LENGTH_EXTRA;
  const first = kind === 'distance' ? 0 : FIRST_LENGTH;
  return extras.reduce((sum, extra, at) => sum + extra * (counts[first + at] ?? 0), 0);
}

function withCover(cover: () => Detail, text: (page: number) => Detail): (page: number) => Detail {
  return (page) => {
    if (page === 0) return cover();
    const detail = text(page - 1);
    return { ...detail, pages: detail.pages + 1 };
  };
}

function describeBlock(block: Block, bits: number, place: Place, { within, cover }: StreamOptions): Part {
  const tables = block.tables.map(describeTable);
  const spent = { ...block.spent };
  for (const table of dataTables(tables)) {
    spent.codes += table.bits;
    spent.extra += extraBits(table);
  }
  spent[block.type === 'stored' ? 'stored' : 'tables'] =
    bits - spent.headers - spent.padding - spent.codes - spent.extra;
  return {
    title: `Block ${formatCount(place.number)}`,
    within,
    summary: `${TYPE_NAMES[block.type]}, ${plural(place.length, 'byte')}${block.isEnded ? '' : ', cut short'}`,
    explanation: EXPLANATIONS[block.type],
    spent,
    tables,
    detail: cover ? withCover(() => cover(place), blockText(place)) : blockText(place),
  };
}

export class Streams {
  /** Over all the streams, since a bomb may be made of many. */
  private output = 0;
  private inputBits = 0;
  private readonly window = newWindow();

  constructor(readonly log: Log) {}

  /** Reads one stream, and leaves the input at the byte after it. */
  *read(
    input: Input,
    checksum: Checksum,
    options: StreamOptions = {},
  ): Generator<void, { size: number; sum: number }> {
    const { most = Infinity } = options;
    const inflater = new Inflater(input, this.window);
    const checkpoints = [inflater.checkpoint()];
    const first = input.position;
    const { output: outputBefore, inputBits: bitsBefore } = this;
    let sum = checksum.initial;
    do {
      const { position } = input;
      const start = inflater.output;
      try {
        inflater.beginBlock();
        while (!inflater.block.isEnded) {
          sum = checksum.update(inflater.next(), sum);
          if (inflater.output > most)
            throw damaged(`There is more data than the ${plural(most, 'byte')} declared.`);
          checkOutput(outputBefore + inflater.output, (bitsBefore + input.position - first) / 8);
          const { output, blocks } = checkpoints.at(-1)!;
          if (inflater.output - output >= CHECKPOINT_BYTES || inflater.blocks - blocks >= CHECKPOINT_BLOCKS)
            checkpoints.push(inflater.checkpoint());
          if (!inflater.block.isEnded) yield;
        }
      } finally {
        // A damaged stream counts too, since a zip is read on after one.
        this.output = outputBefore + inflater.output;
        this.inputBits = bitsBefore + input.position - first;
        const place = { checkpoints, number: inflater.blocks, start, length: inflater.output - start };
        const bits = input.position - position;
        if (bits > 0) this.log.add(describeBlock(inflater.block, bits, place, options));
        this.log.fact('Inflated', plural(this.output, 'byte'));
      }
      yield;
    } while (!inflater.block.isLast);
    this.log.spend('padding', input.align());
    return { size: inflater.output, sum };
  }
}
