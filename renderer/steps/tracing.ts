// Copies one laid-out box, text or shape as SVG elements, in the window's coordinates.

type Attributes = Record<string, string | number>;

const FONT = ['font-family', 'font-size', 'font-weight', 'font-style'];
const STROKE = ['stroke', 'stroke-width', 'stroke-linecap', 'stroke-linejoin', 'stroke-dasharray'];
const GEOMETRY = ['x', 'y', 'width', 'height', 'rx', 'ry', 'r', 'cx', 'cy', 'x1', 'y1', 'x2', 'y2', 'points'];
const TRANSPARENT = 'rgba(0, 0, 0, 0)';
/** Slide programs ignore `dominant-baseline`, so centred text is moved down by this instead. */
const CENTRED = { dy: '0.35em' };

const rounded = (value: number): number => Number(value.toFixed(2));
/** As the browser shows it. Other blanks, such as a no-break space, are the user's. */
const collapsed = (text: string): string => text.replace(/[ \t\n]+/g, ' ').replace(/^ | $/g, '');

export function svgElement(
  name: string,
  attributes: Attributes,
  children: (Node | string)[] = [],
): SVGElement {
  const element = document.createElementNS('http://www.w3.org/2000/svg', name);
  for (const [key, value] of Object.entries(attributes))
    element.setAttribute(key, String(typeof value === 'number' ? rounded(value) : value));
  for (const child of children) element.append(child);
  return element;
}

function picked(style: CSSStyleDeclaration, properties: string[]): Attributes {
  return Object.fromEntries(properties.map((property) => [property, style.getPropertyValue(property)]));
}

/** The background of an HTML element, and its border if that goes all the way round. */
export function traceBox(element: Element): SVGElement[] {
  const style = getComputedStyle(element);
  const border = Math.min(...style.borderWidth.split(' ').map(parseFloat));
  const fill = style.backgroundColor === TRANSPARENT ? 'none' : style.backgroundColor;
  if (fill === 'none' && border === 0) return [];
  const { x, y, width, height } = element.getBoundingClientRect();
  const outline = border > 0 && { stroke: style.borderTopColor, 'stroke-width': border };
  const rx = Math.min(parseFloat(style.borderTopLeftRadius), height / 2);
  return [svgElement('rect', { x, y, width, height, rx, fill, ...outline })];
}

/** A text element for each line, as the browser broke them. A line that runs out of `frame` is left out. */
export function traceText(node: Text, frame: DOMRect): SVGElement[] {
  const lines: Range[] = [];
  let lineBottom = -Infinity;
  for (const { index, segment } of new Intl.Segmenter().segment(node.data)) {
    const letter = new Range();
    letter.setStart(node, index);
    letter.setEnd(node, index + segment.length);
    const { top, bottom, width } = letter.getBoundingClientRect();
    // A space never starts a line, since the break may be inside it. An opening isolate (U+2068) can, though it has
    // no width.
    if (segment.trim() && (width > 0 || segment === '\u2068') && (top + bottom) / 2 > lineBottom) {
      lines.push(letter);
      lineBottom = bottom;
    } else lines.at(-1)?.setEnd(node, letter.endOffset);
  }
  const style = getComputedStyle(node.parentElement!);
  return lines.flatMap((line) => {
    const { x, y, height, right } = line.getBoundingClientRect();
    const look = { fill: style.color, ...picked(style, FONT), ...CENTRED };
    return right > frame.right
      ? []
      : [svgElement('text', { x, y: y + height / 2, ...look }, [collapsed(String(line))])];
  });
}

/** An SVG shape or text, with the styles and transforms that reach it written out. */
export function traceShape(element: SVGGraphicsElement): SVGElement[] {
  const isText = element instanceof SVGTextElement;
  if (!isText && !(element instanceof SVGGeometryElement)) return [];
  const style = getComputedStyle(element);
  const { a, b, c, d, e, f } = element.getScreenCTM()!;
  const geometry = GEOMETRY.filter((name) => element.hasAttribute(name));
  const path = /^path\("(.*)"\)$/.exec(style.getPropertyValue('d'))?.[1];
  if (element instanceof SVGPathElement && !path) return [];
  const attributes: Attributes = {
    ...Object.fromEntries(geometry.map((name) => [name, element.getAttribute(name)!])),
    ...(path && { d: path }),
    transform: `matrix(${[a, b, c, d, e, f].map(rounded).join(' ')})`,
    fill: style.fill,
    ...(style.stroke !== 'none' && picked(style, STROKE)),
    ...(isText && picked(style, [...FONT, 'text-anchor'])),
    ...(isText && style.dominantBaseline === 'central' && CENTRED),
  };
  return [svgElement(element.localName, attributes, isText ? [collapsed(element.textContent)] : [])];
}
