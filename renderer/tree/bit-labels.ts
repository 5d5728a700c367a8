// Where the digit of an edge goes.
import { CHARACTER_WIDTH } from './node-shape';
import type { Box, Occupancy } from './occupancy';

interface Point {
  x: number;
  y: number;
}

export interface BitLabel extends Point {
  bit: number;
  size: number;
}

/** How far along the edge and how many font sizes to its outer side, best first. */
const PLACES = [
  [0.5, 0.95],
  [0.6, 0.95],
  [0.5, 0.65],
  [0.6, 0.65],
  [0.5, 0],
  [0.7, 0.65],
  [0.6, 0],
  [0.35, 0],
  [0.6, -0.65],
  [0.35, 0.65],
];

/** In a whole tree, a bit that stood any closer beside a weight would read as one more of its digits. */
const CLEARANCE = 4;

export function bitBox({ x, y, size }: BitLabel, clearance = CLEARANCE): Box {
  return { x, y, width: size * CHARACTER_WIDTH + 2 * clearance, height: size + clearance / 4 };
}

/** Claims the best free place by the edge. Null if there is none. */
export function placeBit(
  parent: Point,
  child: Point,
  bit: number,
  size: number,
  taken: Occupancy,
  clearance = CLEARANCE,
): BitLabel | null {
  const across = child.x - parent.x;
  const down = child.y - parent.y;
  for (const [along, aside] of PLACES) {
    const shift =
      ((across > 0 || (across === 0 && bit > 0) ? 1 : -1) * aside * size) / Math.hypot(across, down);
    const x = parent.x + across * along + down * shift;
    const label = { bit, size, x, y: parent.y + down * along - across * shift };
    if (taken.claim(bitBox(label, clearance))) return label;
  }
  return null;
}
