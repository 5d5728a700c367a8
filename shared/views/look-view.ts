// What Look inside shows of a file, and of one of its blocks or scans.
import { type Finding, type Part, type Spending, type UsedTable, SPENDINGS } from '../foreign/description';
import type { Inspection } from '../foreign/inspection';
import { wholeWeights } from '../textbook/symbols/weights';
import { viewCode, type CodeView } from './code-view';

export interface PartSummary extends Pick<Part, 'title' | 'within' | 'summary'> {
  bits: number;
  hasTables: boolean;
}

export interface LookView {
  title: string;
  introduction: string;
  size: number;
  facts: [label: string, value: string][];
  findings: Finding[];
  spent: Spending;
  checksumBits: number;
  savable: number;
  fraction: number;
  isDone: boolean;
  fault: string | null;
  comparesWithOriginal: boolean;
  /** Those that the window does not have yet. */
  newParts: PartSummary[];
}

export interface LookTable
  extends CodeView, Pick<UsedTable, 'kind' | 'title' | 'components' | 'bits' | 'optimalBits'> {
  /** The format's number for each row. */
  symbols: number[];
}

export interface PartView extends Pick<Part, 'explanation' | 'preparation'> {
  tables: LookTable[];
  hasDetail: boolean;
}

export function viewLook(inspection: Inspection, knownParts: number): LookView {
  const { reader, source, parts, facts, findings, spent, savable, isDone, fault } = inspection;
  return {
    title: reader.title,
    introduction: reader.introduction,
    checksumBits: inspection.checksumBits,
    size: source.size,
    facts: [...facts],
    findings,
    spent,
    savable,
    fraction: inspection.bitsRead / Math.max(1, 8 * source.size),
    isDone,
    fault: fault?.message ?? null,
    comparesWithOriginal: reader.comparesWithOriginal ?? false,
    newParts: parts.slice(knownParts).map(({ title, within, summary, spent, tables }) => ({
      title,
      within,
      summary,
      bits: SPENDINGS.reduce((sum, on) => sum + spent[on], 0),
      hasTables: tables.length > 0,
    })),
  };
}

function viewTable({
  kind,
  title,
  components,
  bits,
  optimalBits,
  codes,
  counts,
  label,
  meaning,
}: UsedTable): LookTable {
  const countOf = (symbol: number): number => counts[symbol] ?? 0;
  const coded = codes().sort((a, b) => countOf(b.symbol) - countOf(a.symbol));
  const symbols = coded.map(({ symbol }) => symbol);
  const used = symbols.map(countOf);
  const { rows, tree } = viewCode(
    { symbols: symbols.map(label), codes: coded.map(({ code }) => code) },
    wholeWeights(used),
    used,
  );
  return {
    kind,
    title,
    components,
    bits,
    optimalBits,
    symbols,
    tree,
    rows: rows.map((row, at) => ({ ...row, meaning: meaning(symbols[at]) })),
  };
}

export function viewPart({ tables, detail, explanation, preparation }: Part): PartView {
  return { tables: tables.map(viewTable), explanation, preparation, hasDetail: detail !== undefined };
}
