// Every algorithm, under the name that flags and stored files use. The window lists them in this order.
import { FGK } from './adaptive/fgk';
import { VITTER } from './adaptive/vitter';
import type { Algorithm } from './algorithm';
import { HUFFMAN } from './huffman/huffman';
import { SHANNON_FANO } from './shannon-fano/shannon-fano';

const BY_NAME = {
  huffman: HUFFMAN,
  'shannon-fano': SHANNON_FANO,
  fgk: FGK,
  vitter: VITTER,
};

export type AlgorithmName = keyof typeof BY_NAME;
export const ALGORITHM_NAMES = Object.keys(BY_NAME) as AlgorithmName[];
export const ALGORITHMS: Record<AlgorithmName, Algorithm> = BY_NAME;
