// Bytes to symbols and back, by way of ranks and zero runs, which one pass does together. Every array here must be
// a view of the sort workspace.
import { PayloadError } from '../errors';
import { sortWorkspace } from './workspace';

/**
 * `front` moves a byte straight to the front of the list. `cautious` lets it wait in second place until it comes
 * again, so that one stray byte does not break up a run.
 */
export const RANK_RULES = ['front', 'cautious'] as const;
export type RankRule = (typeof RANK_RULES)[number];

/** `alphabet` is the first list, and holds every byte of the input. Returns the part of `room` that was filled. */
export function toSymbols(
  bytes: Uint8Array,
  alphabet: Uint8Array,
  rule: RankRule,
  room: Uint16Array,
): Uint16Array {
  const { kernel, list } = sortWorkspace();
  list.set(alphabet);
  return room.subarray(
    0,
    kernel.toSymbols(bytes.byteOffset, bytes.length, RANK_RULES.indexOf(rule), room.byteOffset),
  );
}

/** The symbols must fill `bytes` exactly, and none may be above the alphabet's length. */
export function fromSymbols(
  symbols: Uint16Array,
  alphabet: Uint8Array,
  rule: RankRule,
  bytes: Uint8Array,
): void {
  const { kernel, list } = sortWorkspace();
  list.set(alphabet);
  const left = kernel.fromSymbols(
    symbols.byteOffset,
    symbols.length,
    RANK_RULES.indexOf(rule),
    bytes.byteOffset,
    bytes.length,
  );
  if (left < 0) throw new PayloadError('a run is longer than the room left for it');
  if (left > 0) throw new PayloadError('its symbols stop short of its length');
}
