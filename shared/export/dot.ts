import type { Analysis } from '../textbook/analyse';
import { edges, NONE } from '../textbook/code/code-tree';
import { symbolName } from '../textbook/symbols/symbol-names';
import { layOutTree } from '../textbook/code/tree-layout';

export function toDot({ code, weights }: Analysis): string {
  const layout = layOutTree(code, weights);
  // Graphviz reads entities such as &lt; even in a quoted label.
  const escape = (text: string): string => text.replace(/[\\"]/g, '\\$&').replaceAll('&', '&amp;');
  const nodes = Array.from(layout.rowAtNode, (row, node) => {
    const weight = layout.weightLabels[node] ?? '';
    if (row === NONE) return `  n${node} [label="${weight}"];`;
    const label = [symbolName(code.symbols[row]), weight, code.codes[row]]
      .filter(Boolean)
      .map(escape)
      .join('\\n');
    return `  n${node} [shape=box, label="${label}"];`;
  });
  const links = edges(layout)
    .sort((a, b) => a.parent - b.parent || layout.x[a.child] - layout.x[b.child])
    .map(({ parent, child, bit }) => `  n${parent} -> n${child} [label="${bit}"];`);
  return [
    'digraph huffman {',
    '  ordering=out;',
    '  node [shape=ellipse];',
    ...nodes,
    ...links,
    '}',
    '',
  ].join('\n');
}
