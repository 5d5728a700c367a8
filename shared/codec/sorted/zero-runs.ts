// A run of zero ranks becomes its length in bijective base 2, lowest digit first: symbol 0 is the digit 1
// and symbol 1 the digit 2. Any other rank r becomes symbol r + 1.
import { PayloadError } from '../errors';

/** Returns the part of `room` that it filled, which is never longer than `ranks`. */
export function packZeroRuns(ranks: Uint8Array, room: Uint16Array): Uint16Array {
  let count = 0;
  for (let at = 0; at < ranks.length;) {
    if (ranks[at] !== 0) {
      room[count++] = ranks[at++] + 1;
      continue;
    }
    const start = at;
    while (at < ranks.length && ranks[at] === 0) at++;
    for (let run = at - start; run > 0; run = (run - 1) >> 1) room[count++] = (run - 1) & 1;
  }
  return room.subarray(0, count);
}

/** The symbols must fill `ranks` exactly. */
export function unpackZeroRuns(symbols: Uint16Array, ranks: Uint8Array): void {
  ranks.fill(0);
  let at = 0;
  let digitPlace = 0;
  for (let index = 0; index < symbols.length; index++) {
    const symbol = symbols[index];
    if (symbol > 1) {
      ranks[at++] = symbol - 1;
      digitPlace = 0;
    } else {
      at += (symbol + 1) << digitPlace++;
    }
    // Checked at every digit, so the shift cannot overflow.
    if (at > ranks.length) throw new PayloadError('a run is longer than the room left for it');
  }
  if (at < ranks.length) throw new PayloadError('its symbols stop short of its length');
}
