// Finds arrays of numbers by their bytes alone. A layout's cost is what a sample would take in planes, in bits a
// byte.
//
// The chunk is walked a segment at a time. Each segment first tries the layout of the one before, and all layouts are
// searched only if there is none, if it no longer pays, or if its cost has drifted.
import { PLANES_LIMIT } from '../format';
import { HISTOGRAM_BYTES, workspace } from '../huffman/workspace';
import { canRotate, toPlanes, WIDTHS, type Layout } from './layout';

/** A part of a chunk. Its layout is null if it does not hold numbers. */
export interface Stretch {
  bytes: Uint8Array;
  layout: Layout | null;
}

interface Trial {
  layout: Layout;
  cost: number;
}

/** A layout can change this often, as it does between the tensors of a model. */
const SEGMENT = 64 << 10;
/** A search takes as long as coding a few segments, so it is not repeated sooner without cause. */
const SEARCH_GAP = 512 << 10;
const SLICES = 4;
/** A multiple of every width, and of every usual number of channels of it. */
const SLICE = 1536;
/** The least common multiple of the widths, so that slices this far apart start at the same byte of a number. */
const SLICE_ALIGNMENT = 24;
const WIDEST = Math.max(...WIDTHS);
const LEAST_LENGTH = 256;
const CHANNELS = [1, 2, 3, 4, 6, 8];
const MOST_CHANNELS_TRIED = Math.max(...CHANNELS);
/** In bytes, for one number of every channel. */
const LONGEST_FRAME = 32;
const FINALISTS = 3;
/** A sample's entropy is too low by about this much for each value in it. */
const BITS_PER_VALUE = 1;
const TABLE_BITS_PER_VALUE = 3;
/** Planes must cost less than this share of what the plain bytes do. */
const WORTHWHILE = 0.975;
/** A layout is looked at again once its cost has changed by this share. */
const DRIFT = 0.03;
/** A more elaborate layout must gain more than a sample's noise. */
const NOISE = 0.003;

const PLAIN_BYTES: Layout = { width: 1, lead: 0, transform: 'none', channels: 1, isBigEndian: false };

function tryLayout(segment: Uint8Array, layout: Layout): Trial {
  const { kernel, numbers, planes, histograms } = workspace();
  const { width, lead } = layout;
  // Every lead must leave room for the same slices.
  const usable = segment.length - WIDEST;
  const slices = usable >= SLICES * SLICE ? SLICES : 1;
  const spacing = usable / slices - ((usable / slices) % SLICE_ALIGNMENT);
  const length = slices > 1 ? SLICE : spacing;
  for (let slice = 0; slice < slices; slice++) {
    const start = lead + slice * spacing;
    numbers.set(segment.subarray(start, start + length), slice * length);
  }
  const count = (slices * length) / width;
  toPlanes(count, layout);
  kernel.countGranules(planes.byteOffset, planes.byteOffset + count * width, count, histograms.byteOffset);
  let bits = 0;
  for (let at = histograms.byteOffset, plane = 0; plane < width; plane++, at += HISTOGRAM_BYTES)
    bits += kernel.estimateBits(
      at,
      at + HISTOGRAM_BYTES,
      count,
      BITS_PER_VALUE + (TABLE_BITS_PER_VALUE * slices * length) / segment.length,
    );
  return { layout, cost: bits / (count * width) };
}

/** The earlier one wins a near tie. */
const cheapest = (trials: Trial[]): Trial =>
  trials.reduce((best, trial) => (trial.cost < best.cost * (1 - NOISE) ? trial : best));

const atEachLead = (layout: Layout): Layout[] =>
  Array.from({ length: layout.width }, (_, shift) => ({
    ...layout,
    lead: (layout.lead + shift) % layout.width,
  }));

/** Even at the wrong lead, the right width and channels stand out, so only the best of those are tried further. */
function search(segment: Uint8Array, costToBeat: number): Trial | null {
  const tried = (layouts: Layout[]): Trial[] => layouts.map((layout) => tryLayout(segment, layout));
  const rough = tried(
    WIDTHS.flatMap((width): Layout[] => [
      ...(width > 1 ? [{ ...PLAIN_BYTES, width }] : []),
      ...CHANNELS.filter((channels) => channels * width <= LONGEST_FRAME).map((channels) => ({
        ...PLAIN_BYTES,
        width,
        channels,
        transform: 'differences' as const,
      })),
    ]),
  ).sort((a, b) => a.cost - b.cost);
  if (rough[0].cost >= costToBeat) return null;

  const finalists = rough.slice(0, FINALISTS).map(({ layout }) => layout);
  // What looks like one wide number may be several narrow ones.
  const narrower = finalists.flatMap((layout) =>
    WIDTHS.filter(
      (width) =>
        width > 1 &&
        width < layout.width &&
        layout.width % width === 0 &&
        (layout.channels * layout.width) / width <= MOST_CHANNELS_TRIED,
    ).map((width) => ({
      ...layout,
      width,
      channels: layout.transform === 'none' ? 1 : (layout.channels * layout.width) / width,
    })),
  );
  const shapes = new Map(
    [...finalists, ...narrower]
      .sort((a, b) => a.width - b.width)
      .map((layout) => [JSON.stringify(layout), layout]),
  );
  const variants = [...shapes.values()].flatMap((layout): Layout[] => {
    if (layout.transform !== 'none')
      return [false, true].flatMap((isBigEndian) => atEachLead({ ...layout, isBigEndian }));
    const rotations = canRotate(layout.width) ? [false, true] : [];
    return [
      ...rotations.flatMap((isBigEndian) => atEachLead({ ...layout, transform: 'rotated', isBigEndian })),
      layout,
    ];
  });
  const trials = tried(variants);
  const secondDifferences = trials
    .filter(({ layout }) => layout.transform === 'differences')
    .sort((a, b) => a.cost - b.cost)
    .slice(0, 2 * FINALISTS)
    .map(({ layout }): Layout => ({ ...layout, transform: 'second-differences' }));
  return cheapest([...trials, ...tried(secondDifferences)]);
}

/** The same numbers, `distance` bytes further on. */
const movedOn = (layout: Layout, distance: number): Layout => ({
  ...layout,
  lead: (layout.lead + layout.width - (distance % layout.width)) % layout.width,
});

/** Cuts a view of the workspace into numbers, at most a block at a time, and what lies between them. */
export function findStretches(chunk: Uint8Array): Stretch[] {
  const found: { start: number; layout: Layout | null }[] = [];
  let current: Trial | null = null;
  let searchedAt = -Infinity;
  for (let start = 0; start < chunk.length; start += SEGMENT) {
    const segment = chunk.subarray(start, start + SEGMENT);
    const maySearch = start - searchedAt >= (chunk.length > SEARCH_GAP ? SEARCH_GAP / (current ? 1 : 2) : 0);
    const carried: Layout | null = current && movedOn(current.layout, SEGMENT);
    let next: Trial | null = null;
    if (segment.length < LEAST_LENGTH) {
      next = carried && { layout: carried, cost: 0 };
    } else if (carried || maySearch) {
      const costToBeat = WORTHWHILE * tryLayout(segment, PLAIN_BYTES).cost;
      next = carried && tryLayout(segment, carried);
      const hasDrifted: boolean =
        next !== null && Math.abs(next.cost - current!.cost) > DRIFT * current!.cost;
      if (hasDrifted) next = cheapest(atEachLead(carried!).map((layout) => tryLayout(segment, layout)));
      if (!next || next.cost >= costToBeat || (hasDrifted && maySearch)) {
        const other = search(segment, costToBeat);
        next = next && other ? cheapest([next, other]) : other;
        if (next && next.cost >= costToBeat) next = null;
        searchedAt = start;
      } else if (!hasDrifted) {
        next = { ...next, cost: current!.cost };
      }
    }
    const isSame = JSON.stringify(next?.layout ?? null) === JSON.stringify(carried);
    const isFull = next !== null && start + segment.length - (found.at(-1)?.start ?? 0) > PLANES_LIMIT;
    if (found.length === 0 || !isSame || isFull)
      found.push({ start, layout: segment.length < LEAST_LENGTH ? null : (next?.layout ?? null) });
    current = next;
  }
  return found.map(({ start, layout }, at) => ({
    bytes: chunk.subarray(start, found[at + 1]?.start),
    layout,
  }));
}
