// A page of a block's text with the cost of each stretch, found by inflating again from a checkpoint.
import type { SeekableSource } from '../../codec/byte-source';
import { readAt } from '../bytes';
import type { Detail, Stretch } from '../description';
import { END_OF_BLOCK, LONGEST_COPY } from './alphabets';
import { Inflater, type Checkpoint } from './inflater';
import { damaged } from './limits';

const PAGE = 2048;

/** Where a block is in its stream. */
export interface Place {
  checkpoints: Checkpoint[];
  /** From 1. */
  number: number;
  start: number;
  length: number;
}

/**
 * A page has the stretches that start in it. A tail that one copy could cover joins the last page, so none is empty.
 */
function pageOf(length: number, wanted: number): { pages: number; from: number; to: number } {
  const pages = Math.max(1, Math.ceil((length - LONGEST_COPY) / PAGE));
  const page = Math.max(0, Math.min(pages - 1, Math.floor(wanted) || 0));
  return { pages, from: page * PAGE, to: page === pages - 1 ? length : (page + 1) * PAGE };
}

function seek({ checkpoints, number }: Place, target: number): Inflater {
  const inflater = Inflater.resume(checkpoints.findLast((at) => at.blocks <= number && at.output <= target)!);
  while (inflater.blocks < number) {
    while (!inflater.block.isEnded) inflater.next();
    inflater.beginBlock();
  }
  while (inflater.output < target && !inflater.block.isEnded) inflater.next(target - inflater.output);
  return inflater;
}

function lastStretch({ block, last }: Inflater, length: number, bits: number): Stretch {
  const stretch: Stretch = { length, bits, distance: 0, uses: [] };
  if (block.type === 'stored') return stretch;
  stretch.uses.push([block.tables.length - 2, last.symbol]);
  if (last.symbol > END_OF_BLOCK) {
    stretch.uses.push([block.tables.length - 1, last.distanceSymbol]);
    stretch.distance = last.distance;
  }
  return stretch;
}

export const blockText =
  (place: Place) =>
  (page: number): Detail => {
    const { pages, from, to } = pageOf(place.length, page);
    // Its header may be the very thing that is damaged.
    if (place.length === 0) return { kind: 'text', pages, offset: 0, bytes: new Uint8Array(), stretches: [] };
    const inflater = seek(place, place.start + from);
    const offset = inflater.output - place.start;
    const bytes: number[] = [];
    const stretches: Stretch[] = [];
    while (offset + bytes.length < to) {
      if (inflater.block.isEnded) throw damaged('The file has changed since it was read.');
      const before = inflater.input.position;
      const piece = inflater.next(1);
      bytes.push(...piece);
      stretches.push(lastStretch(inflater, piece.length, inflater.input.position - before));
    }
    return { kind: 'text', pages, offset, bytes: Uint8Array.from(bytes), stretches };
  };

/** For bytes that lie in the source as they are. */
export const storedText =
  (source: SeekableSource, start: number, length: number) =>
  (page: number): Detail => {
    const { pages, from, to } = pageOf(length, page);
    const bytes = readAt(source, start + from, to - from);
    const stretches = Array.from(bytes, (): Stretch => ({ length: 1, bits: 8, distance: 0, uses: [] }));
    return { kind: 'text', pages, offset: from, bytes, stretches };
  };
