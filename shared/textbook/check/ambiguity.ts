// Finds bits that a table which is not prefix-free reads in two ways.

export interface Ambiguity {
  bits: string;
  /** Two different sequences that those bits spell. */
  readings: [number[], number[]];
}

/** Bounds the search, which on a hostile table grows with the square of its size. */
const MOST_COMPARISONS = 20_000_000;
const LONGEST_SHOWN_MESSAGE = 40;
const MOST_CODES_TO_REREAD = 1000;

const spell = (sequence: number[], codes: readonly string[]): string =>
  sequence.map((row) => codes[row]).join('');

/** Another reading of a short message's own bits, if they have one. */
export function rereadMessage(sequence: Uint16Array, codes: readonly string[]): Ambiguity | null {
  if (sequence.length > LONGEST_SHOWN_MESSAGE || codes.length > MOST_CODES_TO_REREAD) return null;
  const intended = [...sequence];
  const bits = spell(intended, codes);
  // For each place, one way to read from there to the end.
  const endings: (number[] | undefined)[] = [];
  endings[bits.length] = [];
  const readOn = (at: number, except: number): number[] | undefined => {
    const row = codes.findIndex(
      (code, row) => row !== except && endings[at + code.length] && bits.startsWith(code, at),
    );
    return row < 0 ? undefined : [row, ...endings[at + codes[row].length]!];
  };
  for (let at = bits.length - 1; at >= 0; at--) endings[at] = readOn(at, -1);
  for (let index = 0, at = 0; index < intended.length; at += codes[intended[index++]].length) {
    const other = readOn(at, intended[index]);
    if (other) return { bits, readings: [intended, [...intended.slice(0, index), ...other]] };
  }
  return null;
}

/**
 * The Sardinas-Patterson test: two readings race, and the one behind takes another code until they meet.
 * Returns 'none' if they never can, and 'unknown' if the table is too large to tell.
 */
export function findAmbiguity(codes: readonly string[]): Ambiguity | 'none' | 'unknown' {
  // In each race, `lead` is the bits by which one reading is ahead of the other.
  const races = codes.map((code, row) => ({ lead: code, ahead: [row], behind: [] as number[] }));
  const seen = new Set<string>();
  for (let next = 0; next < races.length; next++) {
    if (next * codes.length > MOST_COMPARISONS) return 'unknown';
    const { lead, ahead, behind } = races[next];
    const isStart = behind.length === 0;
    for (let row = 0; row < codes.length; row++) {
      const code = codes[row];
      const overtakes = code.length > lead.length;
      if (isStart && (overtakes || row === ahead[0])) continue;
      if (!(overtakes ? code.startsWith(lead) : lead.startsWith(code))) continue;
      const caughtUp = [...behind, row];
      if (code === lead) return { bits: spell(ahead, codes), readings: [ahead, caughtUp] };
      const rest = overtakes ? code.slice(lead.length) : lead.slice(code.length);
      if (seen.has(rest)) continue;
      seen.add(rest);
      races.push(
        overtakes ? { lead: rest, ahead: caughtUp, behind: ahead } : { lead: rest, ahead, behind: caughtUp },
      );
    }
  }
  return 'none';
}
