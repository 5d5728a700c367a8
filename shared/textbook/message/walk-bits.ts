// Follows a string of digits down a code's tree. A long text has millions of them, and they are read anew at every
// key, so binary codes are walked four bits at a time by a table.
import { NONE, type CodeTree } from '../code/code-tree';

const ZERO = 48;
export const STRIDE = 4;
const WINDOWS = 1 << STRIDE;

/**
 * Edges are numbered as in `CodeTree.children`. By edge, `completed` is the row whose code ends there, or NONE.
 * `nextEdge` is the first edge of the node that it leads to: 0 for the root after a whole code, and negative at a
 * dead end.
 */
interface Edges {
  completed: Int32Array;
  nextEdge: Int32Array;
}

/** The result of four steps, for each node and each window of four bits. */
interface Strides {
  /** The next node's first edge << 6 | codes completed << 3 | bits up to the end of the last. Negative at a dead end. */
  steps: Int32Array;
  /** The rows of the codes completed, in `STRIDE` slots for each entry of `steps`. */
  stepRows: Uint16Array;
}

function tabulate({ completed, nextEdge }: Edges, nodes: number): Strides {
  const steps = new Int32Array(nodes * WINDOWS);
  const stepRows = new Uint16Array(nodes * WINDOWS * STRIDE);
  for (let entry = 0; entry < steps.length; entry++) {
    let edge = 2 * (entry >> STRIDE);
    let count = 0;
    let used = 0;
    for (let place = 0; place < STRIDE && edge >= 0; place++) {
      edge += (entry >> place) & 1;
      if (completed[edge] !== NONE) {
        stepRows[entry * STRIDE + count++] = completed[edge];
        used = place + 1;
      }
      edge = nextEdge[edge];
    }
    steps[entry] = (edge << 6) | (count << 3) | used;
  }
  return { steps, stepRows };
}

/**
 * Walks until the digits end or go wrong. `codeStart` is where the last whole code ended.
 * `sequence` needs room for `STRIDE` more symbols than can be read.
 */
export function walkBits(
  bits: string,
  { children, rowAtNode: rowAt, radix }: CodeTree,
  sequence: Uint16Array,
): { count: number; codeStart: number; stop: number } {
  const completed = Int32Array.from(children, (child) => rowAt[child] ?? NONE);
  const nextEdge = Int32Array.from(children, (child, edge) => (completed[edge] === NONE ? radix * child : 0));
  const paysToTabulate = radix === 2 && bits.length > rowAt.length * WINDOWS * STRIDE;
  const { steps, stepRows } = tabulate({ completed, nextEdge }, paysToTabulate ? rowAt.length : 0);
  const lastStride = paysToTabulate ? bits.length - STRIDE : 0;
  let count = 0;
  let codeStart = 0;
  let stop = 0;
  for (let firstEdge = 0; stop < bits.length; stop++) {
    for (; stop < lastStride; stop += STRIDE) {
      const a = bits.charCodeAt(stop) ^ ZERO;
      const b = bits.charCodeAt(stop + 1) ^ ZERO;
      const c = bits.charCodeAt(stop + 2) ^ ZERO;
      const d = bits.charCodeAt(stop + 3) ^ ZERO;
      if ((a | b | c | d) > 1) break;
      const entry = (firstEdge << 3) | a | (b << 1) | (c << 2) | (d << 3);
      const step = steps[entry];
      if (step < 0) break;
      sequence[count] = stepRows[entry << 2];
      sequence[count + 1] = stepRows[(entry << 2) + 1];
      sequence[count + 2] = stepRows[(entry << 2) + 2];
      sequence[count + 3] = stepRows[(entry << 2) + 3];
      count += (step >> 3) & 7;
      // This moves `codeStart` only if a code ended. A branch would be mispredicted once a symbol.
      codeStart += (stop + (step & 7) - codeStart) & (-(step & 7) >> 31);
      firstEdge = step >> 6;
    }
    const bit = bits.charCodeAt(stop) - ZERO;
    if (bit >>> 0 >= radix) {
      if (bits[stop] === '\n' || /\s/.test(bits[stop])) continue;
      break;
    }
    sequence[count] = completed[firstEdge + bit];
    firstEdge = nextEdge[firstEdge + bit];
    if (firstEdge < 0) break;
    // All ones if a code ended here, and otherwise 0.
    const atLeaf = (firstEdge - 1) >> 31;
    count -= atLeaf;
    codeStart += (stop + 1 - codeStart) & atLeaf;
  }
  return { count, codeStart, stop };
}
