import type { Inspection } from '../foreign/inspection';

const VERSION = 1;

/** In pieces, since the tables of a large file would not fit in one string. */
export function* inspectionJson({
  reader,
  source,
  parts,
  facts,
  findings,
  spent,
  fault,
}: Inspection): Generator<string> {
  const head = {
    version: VERSION,
    format: reader.format,
    size: source.size,
    facts: Object.fromEntries(facts),
    findings,
    fault,
    spent,
  };
  yield `${JSON.stringify(head, null, 2).slice(0, -2)},\n  "tables": [`;
  let separator = '';
  for (const [part, { within, tables }] of parts.entries()) {
    for (const { kind, title, bits, optimalBits, counts, codes } of tables) {
      const symbols = codes().map(({ symbol, code }) => ({ symbol, code, count: counts[symbol] ?? 0 }));
      yield `${separator}\n    ${JSON.stringify({ kind, part, within, title, bits, optimalBits, symbols })}`;
      separator = ',';
    }
  }
  yield '\n  ]\n}\n';
}
