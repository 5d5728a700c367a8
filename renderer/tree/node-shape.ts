// What a node says and how large it is, worked out before drawing so that other things can keep clear of it.
import { shortName } from '../../shared/textbook/symbols/mark-names';
import type { Box } from './occupancy';

export interface NodeShape {
  /** A fork is an inner node with no weight to show, or no room for it: a point, not an empty bubble. */
  kind: 'leaf' | 'inner' | 'fork';
  label: string;
  fontSize: number;
  width: number;
  /** Half the height. */
  radius: number;
  /** The weight under a leaf, or nothing. */
  caption: string;
  captionSize: number;
}

export interface PlacedShape {
  x: number;
  y: number;
  shape: NodeShape;
}

/** In em of the monospaced font. */
export const CHARACTER_WIDTH = 0.62;
const LEAST_FONT = 8;
const PADDING = 6;
const LEAST_CAPTIONED_RADIUS = 9;
const FORK_RADIUS = 2.5;
const THOUSANDS = new Intl.NumberFormat('en', { notation: 'compact', maximumFractionDigits: 0 });

export const captionSizeFor = (radius: number): number => Math.max(10, radius * 0.62);

/** In em of a monospaced font. Wide scripts and emoji take about two columns, and accents none. */
export function textSpan(text: string): number {
  return [...text.replace(/\p{Mn}/gu, '')].reduce(
    (sum, character) =>
      sum + (character > '\u2e7f' || /\p{Emoji_Presentation}/u.test(character) ? 1.25 : CHARACTER_WIDTH),
    0,
  );
}

/** The weight, then a shorter way to say it: 28900, 29k. */
function weightForms(weight: string): string[] {
  if (weight === '') return [];
  return Number(weight) >= 1e4 ? [weight, THOUSANDS.format(Number(weight)).replace('K', 'k')] : [weight];
}

function nameForms(name: string, span: number): string[] {
  const start = [...name].slice(0, Math.floor(span / CHARACTER_WIDTH));
  while (start.length > 0 && textSpan(`${start.join('')}…`) > span) start.pop();
  return [name, shortName(name), `${start.join('')}…`];
}

/** `name` is null for an inner node, and `room` is the most width that the node may take. */
export function shapeNode(name: string | null, weight: string, radius: number, room: number): NodeShape {
  const longest = (room - PADDING) / LEAST_FONT;
  const forms = name === null ? weightForms(weight) : nameForms(name, longest);
  const label = forms.find((form) => textSpan(form) <= longest) ?? '';
  const fontSize = Math.min(Math.max(10, radius * 0.9), (room - PADDING) / textSpan(label));
  const width = Math.max(2 * radius, Math.min(room - 2, textSpan(label) * fontSize + radius * 0.7));
  const captionSize = captionSizeFor(radius);
  const shape: NodeShape = { kind: 'inner', label, fontSize, width, radius, caption: '', captionSize };
  if (name === null)
    return label ? shape : { ...shape, kind: 'fork', width: 2 * FORK_RADIUS, radius: FORK_RADIUS };
  const captions = radius >= LEAST_CAPTIONED_RADIUS ? weightForms(weight) : [];
  const caption = captions.find((form) => textSpan(form) * captionSize + 3 < room) ?? '';
  return { ...shape, kind: 'leaf', caption };
}

/** With its outline. */
export function bodyBox({ x, y, shape }: PlacedShape): Box {
  return { x, y, width: shape.width + 2, height: 2 * shape.radius + 2 };
}

export function captionBox({ x, y, shape: { radius, caption, captionSize } }: PlacedShape): Box {
  return {
    x,
    y: y + radius + Math.max(2, radius * 0.22) + captionSize / 2,
    width: textSpan(caption) * captionSize,
    height: captionSize,
  };
}
