import type { Algorithm } from './algorithm';
import { FGK } from './adaptive/fgk';
import { HUFFMAN } from './huffman/huffman';
import type { AlgorithmName } from '../options';
import { SHANNON_FANO } from './shannon-fano/shannon-fano';
import { VITTER } from './adaptive/vitter';

export const ALGORITHMS: Record<AlgorithmName, Algorithm> = {
  huffman: HUFFMAN,
  'shannon-fano': SHANNON_FANO,
  fgk: FGK,
  vitter: VITTER,
};
