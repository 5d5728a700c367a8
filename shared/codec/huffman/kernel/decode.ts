// The loops check output room but not input: a damaged stream may read up to 12 bits a symbol past its
// start, so the caller keeps that much memory after the payload and checks where each stream ended.
import { CODES, LONGEST_CODE, SCRATCH, WINDOWS } from './layout';
import { fillWindows } from './windows';

/** A round is four look-ups of up to three symbols. Each stores four bytes, so it needs one to spare. */
const ROUND_BYTES: u32 = 12;
/** Positions trail their stream by two bits, so that masking a window also scales it to its entry. */
const LAG: u32 = 2;
const ENTRY_MASK: usize = ((1 << LONGEST_CODE) - 1) << LAG;

/** A stream's progress, kept in SCRATCH once the windows are filled. */
@unmanaged
class Stream {
  position: u32;
  out: usize;
  end: usize;
}

function stream(index: u32): Stream {
  return changetype<Stream>(SCRATCH + index * offsetof<Stream>());
}

/** Loads at least 56 bits, and sets the top bit as a marker. After shifting, the zeros above it count the bits used. */
function refill(position: u32): u64 {
  return (load<u64>(position >> 3) >> u64(position & 7)) | (u64(1) << 63);
}

/** Stores the next phrase, and returns its count << 6 | its bits. A shift by that value uses only the low six bits. */
function lookUp(bits: u64, out: usize): u32 {
  const entry = usize(bits) & ENTRY_MASK;
  store<u32>(out, load<u32>(entry, WINDOWS));
  return load<u8>(entry, WINDOWS + 3);
}

function safeRounds(part: Stream): u32 {
  return part.out == part.end ? 0 : u32(part.end - part.out - 1) / ROUND_BYTES;
}

/**
 * Each look-up waits for the one before it in its stream, so it takes four to keep the processor busy.
 * The same stream may be passed twice: both copies then write the same bytes, and the later one last.
 */
// prettier-ignore
function decodeRounds(a: Stream, b: Stream, c: Stream, d: Stream): void {
  let rounds = min(min(safeRounds(a), safeRounds(b)), min(safeRounds(c), safeRounds(d)));
  let atA = a.position, atB = b.position, atC = c.position, atD = d.position;
  let outA = a.out, outB = b.out, outC = c.out, outD = d.out;
  do {
    let bitsA = refill(atA), bitsB = refill(atB), bitsC = refill(atC), bitsD = refill(atD);
    let step: u32;
    // Written out and in pairs, which is the order in which the engine spills the fewest registers.
    step = lookUp(bitsA, outA); bitsA >>= step; outA += step >> 6;
    step = lookUp(bitsA, outA); bitsA >>= step; outA += step >> 6;
    step = lookUp(bitsB, outB); bitsB >>= step; outB += step >> 6;
    step = lookUp(bitsB, outB); bitsB >>= step; outB += step >> 6;
    step = lookUp(bitsC, outC); bitsC >>= step; outC += step >> 6;
    step = lookUp(bitsC, outC); bitsC >>= step; outC += step >> 6;
    step = lookUp(bitsD, outD); bitsD >>= step; outD += step >> 6;
    step = lookUp(bitsD, outD); bitsD >>= step; outD += step >> 6;

    step = lookUp(bitsA, outA); bitsA >>= step; outA += step >> 6;
    step = lookUp(bitsA, outA); bitsA >>= step; outA += step >> 6;
    step = lookUp(bitsB, outB); bitsB >>= step; outB += step >> 6;
    step = lookUp(bitsB, outB); bitsB >>= step; outB += step >> 6;
    step = lookUp(bitsC, outC); bitsC >>= step; outC += step >> 6;
    step = lookUp(bitsC, outC); bitsC >>= step; outC += step >> 6;
    step = lookUp(bitsD, outD); bitsD >>= step; outD += step >> 6;
    step = lookUp(bitsD, outD); bitsD >>= step; outD += step >> 6;

    atA += u32(clz(bitsA)); atB += u32(clz(bitsB)); atC += u32(clz(bitsC)); atD += u32(clz(bitsD));
  } while (--rounds);
  a.position = atA; b.position = atB; c.position = atC; d.position = atD;
  a.out = outA; b.out = outB; c.out = outC; d.out = outD;
}

/** The first stream from `index` on, going round, with room for a round. Stream `index` if none has. */
function nextUnfinished(index: u32): Stream {
  for (let turn: u32 = 0; turn < 4; turn++) {
    if (safeRounds(stream((index + turn) & 3)) > 0) return stream((index + turn) & 3);
  }
  return stream(index);
}

/** Decodes a stream's last few symbols one by one, and returns the bit address where it ends. */
function finish(last: Stream): u32 {
  let position = last.position;
  for (let out = last.out; out < last.end; out++) {
    const symbol = u32(load<u8>(usize(refill(position)) & ENTRY_MASK, WINDOWS));
    store<u8>(out, symbol);
    position += load<u8>(symbol << 2, CODES);
  }
  return position + LAG;
}

function begin(index: u32, start: u32, out: usize, length: u32): void {
  const quarter = (length + 3) >> 2;
  stream(index).position = start - LAG;
  stream(index).out = out + min(index * quarter, length);
  stream(index).end = out + min((index + 1) * quarter, length);
}

/**
 * Decodes `length` bytes to `out` from four streams that start at the given bit addresses.
 * Returns where the last stream ends, or 0 if another does not end where the next one starts.
 */
export function decodeStreams(out: usize, length: u32, a: u32, b: u32, c: u32, d: u32): u32 {
  fillWindows(length);
  begin(0, a, out, length);
  begin(1, b, out, length);
  begin(2, c, out, length);
  begin(3, d, out, length);
  while (safeRounds(nextUnfinished(0)) > 0) {
    decodeRounds(nextUnfinished(0), nextUnfinished(1), nextUnfinished(2), nextUnfinished(3));
  }
  const meet = finish(stream(0)) == b && finish(stream(1)) == c && finish(stream(2)) == d;
  return meet ? finish(stream(3)) : 0;
}
