// Turns a part of the window into a plain SVG file, which slide programs can show: shapes and text, with no HTML
// or style sheet inside. It reads what the browser has laid out, so a new view needs no export of its own.
import { svgElement, traceBox, traceShape, traceText } from './tracing';

const MARGIN = 12;

/** Gives `root` its light colours, ends its animations and makes it tall enough not to scroll. Returns the undoing. */
function prepare(root: HTMLElement): () => void {
  for (const animation of root.getAnimations({ subtree: true })) animation.finish();
  const scrollers = [...root.querySelectorAll('*')]
    .filter((element) => getComputedStyle(element).overflowY === 'auto')
    .map((element) => ({ element, top: element.scrollTop }));
  const hidden = scrollers.reduce((sum, { element }) => sum + element.scrollHeight - element.clientHeight, 0);
  const height = `${root.getBoundingClientRect().height + hidden}px`;
  const { cssText } = root.style;
  Object.assign(root.style, { colorScheme: 'light', color: 'var(--text)', flex: 'none', height });
  return () => {
    root.style.cssText = cssText;
    for (const { element, top } of scrollers) element.scrollTop = top;
  };
}

/** A drawing may be panned or zoomed, so only what is inside its frame shows. */
function traceDrawing(drawing: SVGSVGElement, id: string): SVGElement[] {
  const { x, y, width, height } = drawing.getBoundingClientRect();
  const shapes = [...drawing.querySelectorAll<SVGGraphicsElement>('*')].flatMap(traceShape);
  return [
    svgElement('clipPath', { id }, [svgElement('rect', { x, y, width, height })]),
    svgElement('g', { 'clip-path': `url(#${id})` }, shapes),
  ];
}

function traceAll(root: HTMLElement): string {
  const frame = root.getBoundingClientRect();
  const parts: SVGElement[] = [];
  let bottom = frame.top;
  const visit = (node: Node): void => {
    if (node instanceof Text) parts.push(...traceText(node, frame));
    if (!(node instanceof Element) || node.matches('[data-screen-only]') || !node.checkVisibility()) return;
    if (node !== root) bottom = Math.max(bottom, node.getBoundingClientRect().bottom);
    if (node instanceof SVGSVGElement) return void parts.push(...traceDrawing(node, `frame${parts.length}`));
    parts.push(...traceBox(node));
    node.childNodes.forEach(visit);
  };
  visit(root);

  const width = Math.ceil(frame.width) + 2 * MARGIN;
  const height = Math.ceil(bottom - frame.top) + 2 * MARGIN;
  const picture = svgElement('svg', { width, height, viewBox: `0 0 ${width} ${height}` }, [
    svgElement('rect', { width, height, fill: '#fff' }),
    svgElement('g', { transform: `translate(${MARGIN - frame.left} ${MARGIN - frame.top})` }, parts),
  ]);
  return `${new XMLSerializer().serializeToString(picture)}\n`;
}

/**
 * Leaves out whatever is marked `data-screen-only`. It all happens within one frame, so the window does not
 * flicker.
 */
export function snapshot(root: HTMLElement): string {
  const restore = prepare(root);
  try {
    return traceAll(root);
  } finally {
    restore();
  }
}
