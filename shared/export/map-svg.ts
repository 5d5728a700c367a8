// The map of a code, with outlines and written codes, so that it reads in black and white too.
import type { Analysis } from '../textbook/analyse';
import { NONE } from '../textbook/code/code-tree';
import { mapCells, type MapCell } from '../textbook/code/map-layout';
import { layOutTree } from '../textbook/code/tree-layout';
import { shortName } from '../textbook/symbols/mark-names';
import { symbolName } from '../textbook/symbols/symbol-names';
import { CHARACTER_WIDTH, escapeXml, svgDocument } from './svg';

const WIDTH = 1792;
const MARGIN = 16;
const LEVEL_HEIGHT = 28;
/** The room under the deepest level, for a name that is turned upright. */
const NAME_HEIGHT = 96;
const LINE_HEIGHT = 13;
const FILLS = { leaf: '#e8ebfd', fork: '#fff', crowd: '#c3c6d6' };

export function toMapSvg({ code }: Analysis): string {
  const tree = layOutTree(code, null);
  const cells = mapCells(tree, 0, WIDTH);
  const bottom = MARGIN + Math.max(...cells.map(({ path }) => path.length)) * LEVEL_HEIGHT + NAME_HEIGHT;

  function draw({ node, kind, path, left, width }: MapCell): string {
    const top = MARGIN + (path.length - 1) * LEVEL_HEIGHT;
    const middle = (MARGIN + left + width / 2).toFixed(1);
    const fits = (label: string): boolean => label.length * CHARACTER_WIDTH + 3 <= width;
    const height = kind === 'fork' ? LEVEL_HEIGHT : bottom - top;
    const box = `<rect x="${(MARGIN + left).toFixed(1)}" y="${top}" width="${width.toFixed(1)}" height="${height}" fill="${FILLS[kind]}" stroke="#565d6d" stroke-width="0.75"/>`;
    const row = tree.rowAtNode[node];
    const name = row === NONE ? '' : symbolName(code.symbols[row]);
    const heading = (kind === 'leaf' ? [path] : [`${path.at(-1)} ${name}`.trim(), path.at(-1)!]).find(fits);
    const digits = heading
      ? `<text x="${middle}" y="${top + 19}" fill="#565d6d">${escapeXml(heading)}</text>`
      : '';
    if (kind !== 'leaf' || width < LINE_HEIGHT) return box + digits;
    const level = [name, shortName(name)].find(fits);
    const place = level
      ? `x="${middle}" y="${bottom - 10}"`
      : `transform="translate(${middle} ${bottom - 6}) rotate(-90)" y="5" text-anchor="start"`;
    const most = Math.floor((height - LEVEL_HEIGHT) / CHARACTER_WIDTH);
    const upright = [...name].length > most ? `${[...name].slice(0, most - 1).join('')}…` : name;
    return `${box}${digits}<text ${place} font-weight="bold">${escapeXml(level ?? upright)}</text>`;
  }

  const legend = `A wider cell has a shorter code.${cells.some(({ kind }) => kind === 'crowd') ? ' A grey cell holds several codes that are too long to draw.' : ''}`;
  return svgDocument('Map of the code', {
    shapes: [
      '<!-- From Huffman Workbench, map version 1. -->',
      ...cells.map(draw),
      `<text x="${MARGIN}" y="${bottom + 24}" text-anchor="start" fill="#565d6d">${legend}</text>`,
    ],
    width: WIDTH + 2 * MARGIN,
    height: bottom + 24 + MARGIN,
  });
}
