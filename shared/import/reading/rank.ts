// Tries every syntax, both ways up, and ranks all the readings that they allow.
import type { Role, TableKind } from '../roles';
import { cutJson, expectValidJson, looksLikeJson } from '../syntax/json';
import { expectFewEnoughCells, splitLines } from '../syntax/lines';
import type { Sheet, Syntax } from '../syntax/sheet';
import { SYNTAXES } from '../syntax/syntaxes';
import { layOut, layoutScore, type Layout } from './layout';
import { propose, SAMPLE_ROWS } from './propose';

export interface Candidate {
  syntax: string;
  /** Of the first rows only. */
  layout: Layout;
  roles: Role[];
  score: number;
  /** Null if the syntax fits the first lines, but not the rest. */
  layOutWhole(): Layout | null;
}

/** The best proposals for one layout are enough to find a close rival among. */
const PROPOSALS_KEPT = 4;
const SAMPLE_LINES = SAMPLE_ROWS + 50;
/** What a reading that is right in every cell scores. */
const SOUND_SCORE = 22;

function candidatesFor(
  syntax: string,
  sheet: Sheet,
  kind: TableKind,
  cutWhole: () => Sheet | null,
): Candidate[] {
  return [false, true].flatMap((isSideways) => {
    const layout = layOut(sheet, isSideways, SAMPLE_LINES);
    // A row that long is a sideways table's, and proposing roles for it would take long.
    if (!layout || layout.width > 6 * SAMPLE_ROWS) return [];
    const layOutWhole = (): Layout | null => {
      const whole = cutWhole();
      return whole && layOut(whole, isSideways);
    };
    const proposals = sheet.roles
      ? [{ roles: sheet.roles, score: SOUND_SCORE }]
      : propose(layout.rows, layout, kind);
    return proposals.slice(0, PROPOSALS_KEPT).map(({ roles, score }) => ({
      syntax,
      layout,
      roles,
      score: score + layoutScore(layout),
      layOutWhole,
    }));
  });
}

/** Best first. Only the first lines are tried, so the time does not grow with the table. */
export function rankReadings(text: string, kind: TableKind): Candidate[] {
  const json = cutJson(text, kind);
  if (json) return candidatesFor('JSON', json, kind, () => json);
  const lines = splitLines(text);
  expectFewEnoughCells(text);
  const sample = { text, lines: lines.slice(0, SAMPLE_LINES) };
  const tryOut = (syntax: Syntax): Candidate[] => {
    const sheet = syntax.cut(sample);
    const isWhole = syntax.isWhole || lines.length <= SAMPLE_LINES;
    return sheet
      ? candidatesFor(syntax.name, sheet, kind, () => (isWhole ? sheet : syntax.cut({ text, lines })))
      : [];
  };
  if (looksLikeJson(text) && !SYNTAXES.some((syntax) => syntax.isWhole && syntax.cut(sample)))
    expectValidJson(text);
  return SYNTAXES.flatMap(tryOut).sort((a, b) => b.score - a.score);
}
