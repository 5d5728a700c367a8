// One picture of the queue at the start and after each merge.
import type { Analysis } from '../../textbook/analyse';
import type { CodeOptions } from '../../textbook/options';
import type { ForestPicture } from '../../textbook/steps/steps';
import { CHARACTER_WIDTH, drawTree, escapeXml, svgDocument, type Drawing } from '../svg';
import { queuesOf } from './queues';

const MOST_SYMBOLS = 64;
const GAP = 16;
const TITLE_HEIGHT = 24;
/** The stages go in as many columns as bring the picture nearest to the shape of a page. */
const PAGE_SHAPE = 1.3;

const moved = ({ shapes }: Drawing, x: number, y: number): string =>
  `<g transform="translate(${x} ${y})">${shapes.join('')}</g>`;

function drawQueued({ code }: Analysis, node: ForestPicture['node'], root: number): Drawing {
  const leaves = (at: number, path: string): { row: number; path: string }[] =>
    node(at).name === null
      ? node(at).children.flatMap((child, digit) => leaves(child, path + digit))
      : [{ row: at, path }];
  const all = leaves(root, '');
  const symbolLeaves = all.filter(({ row }) => row < code.symbols.length);
  const tree = {
    symbols: symbolLeaves.map(({ row }) => code.symbols[row]),
    codes: symbolLeaves.map(({ path }) => path),
    placeholders: all.filter((leaf) => !symbolLeaves.includes(leaf)).map(({ path }) => path),
    radix: code.radix,
    zeroSide: code.zeroSide,
  };
  const weights = { ...code.weights!, values: symbolLeaves.map(({ row }) => code.weights!.values[row]) };
  return drawTree({ code: tree, weights }, 0.5);
}

function drawStage(title: string, trees: Drawing[]): Drawing {
  const shapes = [
    `<text x="${GAP}" y="26" text-anchor="start" font-weight="bold">${escapeXml(title)}</text>`,
  ];
  let width = GAP / 2;
  for (const tree of trees) {
    shapes.push(moved(tree, width, TITLE_HEIGHT));
    width += tree.width;
  }
  return {
    shapes,
    width: Math.max(width + GAP / 2, 2 * GAP + Math.ceil(CHARACTER_WIDTH * title.length)),
    height: TITLE_HEIGHT + Math.max(...trees.map(({ height }) => height)),
  };
}

export function mergesToSvg(analysis: Analysis, options: CodeOptions): string {
  const { node, stages, caveat } = queuesOf(analysis, options, MOST_SYMBOLS);
  const panels = stages.map(({ queue, made }, merge) => {
    const parts = made === null ? [] : node(made).children.map((child) => node(child).weight);
    const title = made === null ? 'Start' : `Merge ${merge}: ${parts.join(' + ')} = ${node(made).weight}`;
    return drawStage(
      title,
      queue.map((root) => drawQueued(analysis, node, root)),
    );
  });
  const width = Math.max(...panels.map((panel) => panel.width));
  const stacked = panels.reduce((sum, { height }) => sum + height, 0);
  const columns = Math.max(1, Math.round(Math.sqrt(stacked / width / PAGE_SHAPE)));
  const shapes = ['<!-- From Huffman Workbench, picture of merges version 1. -->'];
  if (caveat) shapes.push(`<text x="${GAP}" y="26" text-anchor="start">${caveat}</text>`);
  let top = GAP + (caveat ? TITLE_HEIGHT : 0);
  for (let first = 0; first < panels.length; first += columns) {
    const row = panels.slice(first, first + columns);
    const height = Math.max(...row.map((panel) => panel.height));
    row.forEach((panel, column) => {
      const left = GAP + column * (width + GAP);
      const frame = `<rect x="${left}" y="${top}" width="${width}" height="${height}" rx="8" fill="none" stroke="#dcdfe7"/>`;
      shapes.push(frame + moved(panel, left, top));
    });
    top += height + GAP;
  }
  return svgDocument("The stages of Huffman's algorithm", {
    shapes,
    width: GAP + Math.max(columns * (width + GAP), GAP + Math.ceil(CHARACTER_WIDTH * (caveat?.length ?? 0))),
    height: top,
  });
}
