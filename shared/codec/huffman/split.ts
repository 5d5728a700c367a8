// Finds the places in a chunk where the bytes' statistics change enough to pay for a new code table.
import { GRANULE, HISTOGRAM_BYTES, workspace } from './workspace';

const BITS_PER_TABLE_ENTRY = 3;
/** A block's header and stream sizes, plus a toll for the time that its tables take to build. */
const BITS_PER_BLOCK = 8 * 176;
const COARSE_CUTS = 8;

/**
 * Cuts a view of the workspace, at most CHUNK_SIZE.huffman long, into pieces that each deserve a table. When a piece
 * is yielded, the workspace holds that piece's byte counts.
 */
export function* splitByStatistics(chunk: Uint8Array): Generator<Uint8Array> {
  const { kernel, histograms } = workspace();
  kernel.countGranules(chunk.byteOffset, chunk.byteOffset + chunk.length, GRANULE, histograms.byteOffset);

  const address = (granule: number): number => histograms.byteOffset + granule * HISTOGRAM_BYTES;
  const bits = (from: number, to: number): number => {
    const total = Math.min(to * GRANULE, chunk.length) - from * GRANULE;
    return kernel.estimateBits(address(from), address(to), total, BITS_PER_TABLE_ENTRY) + BITS_PER_BLOCK;
  };

  const ends: number[] = [];
  cutRange(0, Math.ceil(chunk.length / GRANULE), bits, ends);

  let from = 0;
  for (const to of ends) {
    kernel.countBetween(address(from), address(to));
    yield chunk.subarray(from * GRANULE, to * GRANULE);
    from = to;
  }
}

/** Tries a few evenly spaced cuts, closes in on the best, and goes on in both halves if it pays. */
function cutRange(
  from: number,
  to: number,
  bits: (from: number, to: number) => number,
  ends: number[],
): void {
  let bestCut = from;
  let bestBits = Infinity;
  const tryCut = (cut: number): void => {
    if (cut <= from || cut >= to) return;
    const total = bits(from, cut) + bits(cut, to);
    if (total >= bestBits) return;
    bestCut = cut;
    bestBits = total;
  };

  let stride = Math.ceil((to - from) / COARSE_CUTS);
  for (let cut = from + stride; cut < to; cut += stride) tryCut(cut);
  while (stride > 1) {
    stride = Math.ceil(stride / 2);
    const centre = bestCut;
    tryCut(centre - stride);
    tryCut(centre + stride);
  }

  if (bestCut > from && bestBits < bits(from, to)) {
    cutRange(from, bestCut, bits, ends);
    cutRange(bestCut, to, bits, ends);
  } else {
    ends.push(to);
  }
}
