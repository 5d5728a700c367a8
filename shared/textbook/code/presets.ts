import type { Conventions, PresetName } from './source';

/** Counts of letters in a sample of English, rarest first, which is the order in which `swing` queues them. */
// prettier-ignore
export const LETTER_WEIGHTS: Record<string, number> = {
  Z: 128, J: 188, Q: 205, X: 315, K: 1257, V: 2019, B: 2715, P: 3316, G: 3693, W: 3819, Y: 3853, F: 4200, M: 4761,
  C: 4943, U: 5426, L: 7253, D: 7874, H: 10795, R: 10977, S: 11450, N: 12666, I: 13318, O: 14003, A: 14810,
  T: 16587, E: 21912,
};

export const LETTERS_NAME = 'English letter counts';

export const PRESETS: Record<PresetName, { title: string; conventions: Conventions; note: string }> = {
  english: {
    title: 'English letters',
    conventions: { foldCase: true, reversed: false },
    note: 'The Huffman code for English letter frequencies, A to Z. Lower case is folded to capitals.',
  },
  swing: {
    title: 'Java Swing encoder',
    conventions: { foldCase: true, reversed: true },
    note: 'Matches a well-known Java Swing encoder: it is not optimal, and it writes the message backwards. Lower case is folded to capitals.',
  },
};
