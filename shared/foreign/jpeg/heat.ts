// Where in the picture a scan spends its bits. It is worked out on demand, so no map is kept.
import { ReadError, type Detail } from '../description';
import { finish } from '../finish';
import type { Frame } from './frame';
import { unrotatedPicture } from './picture';
import type { Scan } from './scan';
import { ScanReader, type History, type Meter } from './scan-reader';
import type { FileBytes } from './segments';

type Axis = 'across' | 'down';

/** How many cells a unit has along an axis. With factors such as 3 and 2, blocks do not line up, so it is one cell. */
const cellsAlong = (frame: Frame, axis: Axis): number =>
  frame.components.every((component) => frame[axis] % component[axis] === 0) ? frame[axis] : 1;

/** Shares each block's bits among the cells that it covers, losing none to rounding. */
function meterInto(cells: Uint32Array, columns: number, scan: Scan): Meter {
  const places = scan.members.flatMap(({ component, across, down }) => {
    // A unit is `wide` by `high` cells, and one block of this component covers `width` by `height` of them.
    const wide = cellsAlong(scan.frame, 'across');
    const high = cellsAlong(scan.frame, 'down');
    const width = Math.ceil(wide / component.across);
    const height = Math.ceil(high / component.down);
    return Array.from({ length: across * down }, (_, at) => ({
      left: (column: number) => Math.floor(((column * across + (at % across)) * wide) / component.across),
      top: (row: number) => Math.floor(((row * down + Math.floor(at / across)) * high) / component.down),
      covered: Array.from(
        { length: width * height },
        (_, cell) => Math.floor(cell / width) * columns + (cell % width),
      ),
    }));
  });
  return (unit, place, bits) => {
    if (bits === 0) return;
    const { left, top, covered } = places[place];
    const corner = top(Math.floor(unit / scan.columns)) * columns + left(unit % scan.columns);
    for (let at = 0; at < covered.length; at++)
      cells[corner + covered[at]] += Math.floor((bits + at) / covered.length);
  };
}

/** The earlier scans that a refinement depends on: those of its component whose bands reach its own. */
function scansNeededBy(scan: Scan, earlier: Scan[]): Scan[] {
  const needed: Scan[] = [];
  let { first, last } = scan;
  for (const other of scan.mode === 'ac-refinement' ? earlier.toReversed() : []) {
    if (other.members[0].component !== scan.members[0].component) continue;
    if (other.last < first || other.first > last) continue;
    needed.unshift(other);
    first = Math.min(first, other.first);
    last = Math.max(last, other.last);
  }
  return needed;
}

export function heatOf(file: FileBytes, scan: Scan, earlier: Scan[]): Detail {
  const { frame } = scan;
  const { width, height } = frame;
  const across = cellsAlong(frame, 'across');
  const down = cellsAlong(frame, 'down');
  const columns = Math.ceil(width / (8 * frame.across)) * across;
  const bits = new Uint32Array(columns * Math.ceil(height / (8 * frame.down)) * down);
  const history: History = new Map();
  const reader = new ScanReader(file, scan, history, meterInto(bits, columns, scan));
  try {
    for (const other of scansNeededBy(scan, earlier)) finish(new ScanReader(file, other, history).read());
    finish(reader.read());
  } catch (error) {
    // The inspection has reported the fault. The map shows the blocks before it.
    if (!(error instanceof ReadError)) throw error;
  }
  return {
    kind: 'heat',
    pages: 1,
    bits,
    columns,
    rowsRead: Math.ceil((reader.rowsRead / scan.rows) * (bits.length / columns)),
    cell: { width: (8 * frame.across) / across, height: (8 * frame.down) / down },
    size: { width, height },
    picture: unrotatedPicture(file, frame.precision),
  };
}
