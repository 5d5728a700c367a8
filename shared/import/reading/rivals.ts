// Whether another reading comes so close to the chosen one that the user must be told.
import { UserError } from '../../failure';
import { checkRows } from '../entries';
import { PROSE } from '../prose/prose';
import { ROLE_OF, type TableKind } from '../roles';
import { nameColumn } from './notes';
import { gather } from './gather';
import type { Candidate } from './rank';
import { READING } from './scores';

/** The table that a reading gives, and its symbols alone, as texts to compare. Null if it gives a fault. */
function fingerprint(
  { layout, roles }: Candidate,
  kind: TableKind,
): { table: string; symbols: string } | null {
  try {
    const entries = checkRows(gather({ layout, roles, isSettled: false }, kind, false).rows, kind);
    const pairs = entries.map((entry) => [entry.symbol, entry[ROLE_OF[kind]]]).sort();
    return { table: JSON.stringify(pairs), symbols: pairs.map(([symbol]) => symbol).join('\0') };
  } catch (error) {
    if (error instanceof UserError) return null;
    throw error;
  }
}

/**
 * A reading that scores nearly as well as the best and gives another table. One that only takes its values from another
 * column is no rival, since a note already names that column as left out.
 */
export function findRival(best: Candidate, ranked: Candidate[], kind: TableKind): Candidate | undefined {
  const symbolColumnsOf = ({ roles, layout }: Candidate): string =>
    [layout.isSideways, ...roles.map((role) => role === 'symbol')].join();
  // Four small whole numbers in a square are a table either way round, however well one way scores.
  const { rows } = best.layout.sheet;
  const isBareSquare =
    rows.length === 2 &&
    rows.every(({ cells }) => cells.length === 2 && cells.every((cell) => /^\d$/.test(cell)));
  const isTurned = (other: Candidate): boolean =>
    other.syntax === best.syntax && other.layout.isSideways !== best.layout.isSideways;
  const close = ranked.filter(
    (other) =>
      other.syntax !== PROSE &&
      (other.score > best.score - READING.CLOSE || (isBareSquare && isTurned(other))) &&
      (other.syntax !== best.syntax || symbolColumnsOf(other) !== symbolColumnsOf(best)),
  );
  const own = close.length > 0 ? fingerprint(best, kind) : null;
  if (!own) return undefined;
  // One that differs in its roles alone is the easiest to ask for.
  close.sort((a, b) => Number(b.layout === best.layout) - Number(a.layout === best.layout));
  return close.find((other) => {
    const theirs = fingerprint(other, kind);
    return (
      theirs &&
      theirs.table !== own.table &&
      (theirs.symbols !== own.symbols ||
        other.roles.indexOf(ROLE_OF[kind]) === best.roles.indexOf(ROLE_OF[kind]))
    );
  });
}

export function describeRival(best: Candidate, rival: Candidate): string {
  const symbols = ({ layout, roles }: Candidate): string =>
    roles.includes('symbol') ? nameColumn(layout, roles.indexOf('symbol')) : 'no column';
  if (rival.layout.isSideways !== best.layout.isSideways)
    return `Took ${symbols(best)} for the symbols, though the table also reads ${rival.layout.isSideways ? 'sideways' : 'upright'}.`;
  if (rival.syntax !== best.syntax)
    return `Read the cells as “${best.syntax}”, though “${rival.syntax}” would give another table.`;
  return `Took ${symbols(best)} for the symbols, though ${symbols(rival)} could hold them.`;
}
