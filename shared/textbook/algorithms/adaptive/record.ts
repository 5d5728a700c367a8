import type { TreeState } from './tree';

/**
 * Checkpoint k is the tree before symbol k × `interval`. So the tree at any symbol can be rebuilt by replaying fewer
 * than `interval` symbols.
 */
export interface AdaptiveRecord {
  interval: number;
  checkpoints: TreeState[];
}
