import { formatCount } from '../../units';
import { LIMITS, tooLarge } from '../limits';

export const NONE = -1;

/**
 * The tree that a table's codes spell. Node 0 is the root, and a parent has a lower number than its children. The
 * codes need not be prefix-free, so an inner node may have a row too. Of rows with the same code, the first has the
 * node.
 */
export interface CodeTree {
  radix: number;
  /** The node after digit d from node n is at radix × n + d, or NONE. */
  children: Int32Array;
  /** The table row whose code ends at each node, or NONE. */
  rowAtNode: Int32Array;
}

export function buildCodeTree(codes: readonly string[], radix = 2): CodeTree {
  const noChildren = new Array<number>(radix).fill(NONE);
  const children = [...noChildren];
  const rowAtNode = [NONE];
  codes.forEach((code, row) => {
    let node = 0;
    for (const bit of code) {
      const edge = radix * node + Number(bit);
      if (children[edge] === NONE) {
        children[edge] = rowAtNode.push(NONE) - 1;
        children.push(...noChildren);
      }
      node = children[edge];
    }
    if (rowAtNode[node] === NONE) rowAtNode[node] = row;
    if (rowAtNode.length > LIMITS.treeNodes) {
      throw tooLarge(`These codes make a tree of over ${formatCount(LIMITS.treeNodes)} nodes.`);
    }
  });
  return { radix, children: Int32Array.from(children), rowAtNode: Int32Array.from(rowAtNode) };
}

/** The nodes from the root down along some bits. */
export function pathOf({ children, radix }: CodeTree, bits: string): number[] {
  const path = [0];
  for (const bit of bits) path.push(children[radix * path[path.length - 1] + Number(bit)]);
  return path;
}

/** In the order of their digits. */
export function childrenOf({ children, radix }: CodeTree, node: number): number[] {
  return [...children.subarray(radix * node, radix * (node + 1))].filter((child) => child !== NONE);
}

/** For each node, the digits that lead to it. */
export function pathsOf(tree: CodeTree): string[] {
  const paths = Array.from(tree.rowAtNode, () => '');
  for (const { parent, child, bit } of edges(tree)) paths[child] = paths[parent] + bit;
  return paths;
}

export function edges({ children, radix }: CodeTree): { parent: number; child: number; bit: number }[] {
  return Array.from(children, (child, edge) => ({
    parent: Math.floor(edge / radix),
    child,
    bit: edge % radix,
  })).filter(({ child }) => child !== NONE);
}

/** Every row whose code equals another, is the start of another or starts with one. */
export function clashingRows(
  { children, rowAtNode, radix }: CodeTree,
  codes: readonly string[],
): Set<number> {
  const clashing = new Set<number>();
  codes.forEach((code, row) => {
    for (let at = 0, node = 0; at < code.length; at++) {
      node = children[radix * node + Number(code[at])];
      if (rowAtNode[node] !== NONE && rowAtNode[node] !== row) clashing.add(row).add(rowAtNode[node]);
    }
  });
  return clashing;
}
