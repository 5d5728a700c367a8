// Tries every syntax, both ways up, and ranks all the readings that they allow.
import type { Choices } from '../choices';
import { cutProse, PROSE } from '../prose/prose';
import type { Role, TableKind } from '../roles';
import { cutJson, expectValidJson, looksLikeJson } from '../syntax/json';
import { expectFewEnoughCells, SPARE_ROWS, splitLines } from '../syntax/lines';
import type { Sheet, Syntax } from '../syntax/sheet';
import { SYNTAXES } from '../syntax/syntaxes';
import { bodyOf, layOut, layoutScore, type Layout } from './layout';
import { propose, SAMPLE_ROWS } from './propose';
import { READING, SYNTAX } from './scores';

/** A reading with its score. It was judged on the first rows alone, and only the winner is laid out in full. */
export interface Candidate {
  syntax: string;
  layout: Layout;
  roles: Role[];
  score: number;
  /** Null if the syntax fits the first lines, but not the rest. */
  layOutWhole(): Layout | null;
}

/** The best proposals for one layout are enough to find a close rival among. */
const PROPOSALS_KEPT = 4;
const SAMPLE_LINES = SAMPLE_ROWS + SPARE_ROWS;
/** A wider row must be a line of a sideways table, and proposing roles for its cells would be slow. */
const WIDEST_LAYOUT = 600;
/** A longer text that fits a table's syntax is not also tried as prose. */
const LONGEST_QUESTION = 20_000;

function candidatesFor(
  syntax: string,
  sheet: Sheet,
  kind: TableKind,
  cutWhole: () => Sheet | null,
): Candidate[] {
  return [false, true].flatMap((isSideways) => {
    const layout = layOut(sheet, isSideways, SAMPLE_LINES);
    if (!layout || layout.width > WIDEST_LAYOUT) return [];
    const layOutWhole = (): Layout | null => {
      const whole = cutWhole();
      return whole && layOut(whole, isSideways);
    };
    const proposals = sheet.roles
      ? [{ roles: sheet.roles, score: READING.SOUND }]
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

const byScore = (a: Candidate, b: Candidate): number => b.score - a.score;

/** True if the layout has cut a sentence at its commas, which leaves a cell such as "The weights are 9". */
function cutsSentence(layout: Layout, prose: Sheet): boolean {
  const mixed = layout.rows
    .flatMap(({ cells }) => cells)
    .filter((cell) => /\p{L}{2}[\s:=({[]*[\d.]\S*$/u.test(cell));
  const first = prose.rows.at(0)?.cells.at(-1) ?? '';
  return (
    !layout.sheet.roles &&
    mixed.length === 1 &&
    mixed[0].replace(/[,;]$/, '').endsWith(first) &&
    prose.rows.length > bodyOf(layout).length
  );
}

/** Best first. Only the first lines are tried, so the time does not grow with the table. */
export function rankReadings(
  text: string,
  kind: TableKind,
  { charCodes = false, toggled }: Choices = {},
): Candidate[] {
  const json = cutJson(text, kind);
  if (json) return candidatesFor('JSON', json, kind, () => json);
  const lines = splitLines(text);
  expectFewEnoughCells(text);
  const sample = { text, kind, charCodes, lines: lines.slice(0, SAMPLE_LINES) };
  const tryOut = (syntax: Syntax): Candidate[] => {
    const sheet = syntax.cut(sample);
    const isWhole = syntax.needsWholeText || lines.length <= SAMPLE_LINES;
    return sheet
      ? candidatesFor(syntax.name, sheet, kind, () => (isWhole ? sheet : syntax.cut({ ...sample, lines })))
      : [];
  };
  if (looksLikeJson(text) && !SYNTAXES.some((syntax) => syntax.needsWholeText && syntax.cut(sample)))
    expectValidJson(text);
  const tables = SYNTAXES.flatMap(tryOut).sort(byScore);
  const best = tables.at(0);
  const mayBeProse = text.length <= LONGEST_QUESTION || !best || best.score < READING.SOUND + SYNTAX.PROSE;
  const prose = mayBeProse ? cutProse(text, kind, toggled) : null;
  if (!prose) return tables;
  const asProse = candidatesFor(PROSE, prose, kind, () => prose).map((candidate) =>
    best && cutsSentence(best.layout, prose)
      ? { ...candidate, score: best.score + READING.CLOSE }
      : candidate,
  );
  return [...tables, ...asProse].sort(byScore);
}
