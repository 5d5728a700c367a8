import { edges, NONE } from '../textbook/code/code-tree';
import { symbolName } from '../textbook/symbols/symbol-names';
import { layOutTree, type DrawableCode } from '../textbook/code/tree-layout';
import type { Weights } from '../textbook/symbols/weights';

const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };
const LEVEL_HEIGHT = 72;
export const CHARACTER_WIDTH = 8.5;
/** How far along its edge a bit sits: below the weights of one level, and above the boxes of the next. */
const BIT_PLACE = 0.62;

export const escapeXml = (text: string): string =>
  text.replace(/[&<>"]/g, (character) => ENTITIES[character]);

interface WeighedCode {
  code: DrawableCode & { symbols: string[] };
  weights: Weights | null;
}

/** Shapes and their size, with the top left corner at the origin. */
export interface Drawing {
  shapes: string[];
  width: number;
  height: number;
}

export function svgDocument(title: string, { shapes, width, height }: Drawing): string {
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" font-family="Menlo, Consolas, 'DejaVu Sans Mono', monospace" font-size="14" text-anchor="middle">`,
    `<title>${title}</title><rect width="${width}" height="${height}" fill="#fff"/>`,
    ...shapes,
    '</svg>\n',
  ].join('\n');
}

export const toSvg = (weighed: WeighedCode): string => svgDocument('Huffman tree', drawTree(weighed));

/** `margin` is the room on either side, as a share of the distance between two leaves. */
export function drawTree({ code, weights }: WeighedCode, margin = 0.75): Drawing {
  const layout = layOutTree(code, weights);
  const names = code.symbols.map(symbolName);
  const boxWidth = (label: string): number => Math.max(32, label.length * CHARACTER_WIDTH + 14);
  const spacing = [...names, ...layout.weightLabels].reduce(
    (most, label) => Math.max(most, boxWidth(label) + 10),
    56,
  );
  const x = (node: number): number => Math.round((layout.x[node] - layout.left[0] + margin) * spacing);
  const y = (node: number): number => 40 + layout.depth[node] * LEVEL_HEIGHT;
  const text = (atX: number, atY: number, label: string, style: string): string =>
    `<text x="${atX}" y="${atY + 5}" ${style}>${escapeXml(label)}</text>`;

  const lines = edges(layout).map(
    ({ parent, child }) =>
      `<path d="M${x(parent)} ${y(parent)}L${x(child)} ${y(child)}" stroke="#8b91a1" stroke-width="1.5"/>`,
  );
  const bits = edges(layout).map(({ parent, child, bit }) => {
    const along = (from: number, to: number): number => Math.round(from + (to - from) * BIT_PLACE);
    const atX = along(x(parent), x(child));
    const atY = along(y(parent), y(child));
    return `<circle cx="${atX}" cy="${atY}" r="9" fill="#fff"/>${text(atX, atY, String(bit), 'fill="#565d6d"')}`;
  });
  // The white rectangle keeps a passing edge from striking the weight out.
  const caption = (node: number, weight: string): string =>
    `<rect x="${x(node) - weight.length * 4}" y="${y(node) + 20}" width="${weight.length * 8}" height="14" fill="#fff"/>` +
    text(x(node), y(node) + 26, weight, 'fill="#565d6d" font-size="12"');
  const nodes = Array.from(layout.rowAtNode, (row, node) => {
    const weight = layout.weightLabels[node] ?? '';
    const label = row === NONE ? weight : names[row];
    if (!label) return `<circle cx="${x(node)}" cy="${y(node)}" r="4" fill="#8b91a1"/>`;
    const width = boxWidth(label);
    const look =
      row === NONE ? 'rx="16" fill="#fff" stroke="#8b91a1"' : 'rx="6" fill="#e8ebfd" stroke="#4553d8"';
    const box = `<rect x="${x(node) - width / 2}" y="${y(node) - 16}" width="${width}" height="32" ${look}/>`;
    const below = row === NONE || !weight ? '' : caption(node, weight);
    return box + text(x(node), y(node), label, 'fill="#1b1e27"') + below;
  });

  const width = Math.round((layout.right[0] - layout.left[0] + 2 * margin) * spacing);
  const height = 96 + layout.bottom[0] * LEVEL_HEIGHT;
  return { shapes: [...lines, ...bits, ...nodes], width, height };
}
