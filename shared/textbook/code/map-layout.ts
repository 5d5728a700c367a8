// A code as a map: each node is a cell under its parent, and each digit divides the width by the radix.
import { childrenOf, NONE } from './code-tree';
import type { TreeLayout } from './tree-layout';

export interface MapCell {
  node: number;
  /** A `fork` has cells below it. A `crowd` stands for a subtree whose cells would be too narrow to see. */
  kind: 'leaf' | 'fork' | 'crowd';
  /** The digits that lead to it from the top of the map. */
  path: string;
  left: number;
  width: number;
}

const NARROWEST_CELL = 3;

/** The cells under `top`, parents first and from left to right. A branch that no code takes leaves a gap. */
export function mapCells(tree: TreeLayout, top: number, width: number): MapCell[] {
  const { children, radix, zeroSide } = tree;
  const cells: MapCell[] = [];
  const divide = (parent: Omit<MapCell, 'kind'>): void => {
    const width = parent.width / radix;
    for (let place = 0; place < radix; place++) {
      const digit = zeroSide === 'left' ? place : radix - 1 - place;
      const node = children[radix * parent.node + digit];
      if (node === NONE) continue;
      const kind =
        childrenOf(tree, node).length === 0 ? 'leaf' : width / radix < NARROWEST_CELL ? 'crowd' : 'fork';
      const cell = { node, path: parent.path + digit, left: parent.left + place * width, width };
      cells.push({ ...cell, kind });
      if (kind === 'fork') divide(cell);
    }
  };
  divide({ node: top, path: '', left: 0, width });
  return cells;
}
