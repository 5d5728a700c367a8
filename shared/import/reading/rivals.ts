// Whether another reading comes so close to the chosen one that the user must be told.
import { UserError } from '../../failure';
import { checkRows } from '../entries';
import { PROSE } from '../prose/prose';
import { ROLE_OF, type TableKind } from '../roles';
import { nameColumn } from './account';
import { gather } from './gather';
import type { Candidate } from './rank';
import { READING } from './scores';

/** The table that a reading gives, as text to compare, or null if it gives none. */
function outcome({ layout, roles }: Candidate, kind: TableKind): string | null {
  try {
    const entries = checkRows(gather({ layout, roles, isSettled: false }, kind, false).rows, kind);
    return JSON.stringify(entries.map((entry) => [entry.symbol, entry[ROLE_OF[kind]]]).sort());
  } catch (error) {
    if (error instanceof UserError) return null;
    throw error;
  }
}

/** A sound reading with other symbols. Another column of values has a note already, as one that was left out. */
export function findRival(best: Candidate, ranked: Candidate[], kind: TableKind): Candidate | undefined {
  const symbolsOf = ({ roles, layout }: Candidate): string =>
    [layout.isSideways, ...roles.map((role) => role === 'symbol')].join();
  const close = ranked.filter(
    (other) =>
      other.syntax !== PROSE &&
      other.score > best.score - READING.CLOSE &&
      (other.syntax !== best.syntax || symbolsOf(other) !== symbolsOf(best)),
  );
  const own = close.length > 0 ? outcome(best, kind) : null;
  const symbols = (table: string): string =>
    (JSON.parse(table) as string[][]).map(([symbol]) => symbol).join('\0');
  // One that differs in its roles alone is the easiest to ask for.
  close.sort((a, b) => Number(b.layout === best.layout) - Number(a.layout === best.layout));
  return close.find((other) => {
    const table = own && outcome(other, kind);
    return (
      table &&
      table !== own &&
      (symbols(table) !== symbols(own) ||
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
