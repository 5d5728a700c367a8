/** A rectangle, by its centre. */
export interface Box {
  x: number;
  y: number;
  width: number;
  height: number;
}

const CELL = 64;

export function overlap(a: Box, b: Box): boolean {
  return 2 * Math.abs(a.x - b.x) < a.width + b.width && 2 * Math.abs(a.y - b.y) < a.height + b.height;
}

/** The parts of a picture that are in use, filed by the cells of a grid so that a search stays local. */
export class Occupancy {
  private readonly cells = new Map<string, Box[]>();

  add(box: Box): void {
    for (const cell of this.cellsUnder(box)) cell.push(box);
  }

  /** Adds the box only if its place is free. */
  claim(box: Box): boolean {
    const isFree = this.cellsUnder(box).every((cell) => !cell.some((other) => overlap(box, other)));
    if (isFree) this.add(box);
    return isFree;
  }

  private cellsUnder({ x, y, width, height }: Box): Box[][] {
    const found: Box[][] = [];
    for (let column = Math.floor((x - width / 2) / CELL); column * CELL <= x + width / 2; column++) {
      for (let row = Math.floor((y - height / 2) / CELL); row * CELL <= y + height / 2; row++) {
        const key = `${column} ${row}`;
        if (!this.cells.has(key)) this.cells.set(key, []);
        found.push(this.cells.get(key)!);
      }
    }
    return found;
  }
}
