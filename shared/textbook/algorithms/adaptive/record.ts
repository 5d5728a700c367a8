import type { TreeState } from './tree';

/** Enough to rebuild the tree at any symbol by replaying at most `interval` of them. */
export interface AdaptiveRecord {
  interval: number;
  checkpoints: TreeState[];
}
