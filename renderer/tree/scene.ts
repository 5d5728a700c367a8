// Works out what is drawn of a tree at one pan and zoom. The amount is bounded by the size of the view, however
// large the tree.
import { NONE } from '../../shared/textbook/code/code-tree';
import type { TreeLayout } from '../../shared/textbook/code/tree-layout';
import type { CodeRow, CodeView } from '../../shared/views/code-view';
import { clamp } from '../ui/clamp';
import { bitBox, placeBit, type BitLabel } from './bit-labels';
import { bodyBox, captionBox, CHARACTER_WIDTH, shapeNode, type PlacedShape } from './node-shape';
import { Occupancy, overlap, type Box } from './occupancy';
import { fittedView, type View } from './viewport.svelte';

export interface Spot {
  node: number;
  x: number;
  y: number;
  /** Half the height. */
  radius: number;
  /** The most width that it may take. */
  room: number;
}

interface SceneNode extends PlacedShape {
  node: number;
  tag?: Box & { text: string };
}

export interface Scene {
  edges: [parent: Spot, child: Spot][];
  /** One SVG path each for the subtrees too narrow to draw, the leaves too small for a label, and those that clash. */
  strokes: string;
  dots: string;
  crosses: string;
  nodes: SceneNode[];
  labels: (BitLabel & { parent: number; child: number })[];
}

/** The most names on a node whose code was given to several symbols. */
const MOST_SHARING = 4;
const TAG_SIZE = 10;
const LEAST_BIT_SIZE = 12;
const LEAST_LABELLED_LEVEL = 24;
const LARGEST_RADIUS = 20;
/** Beside a leaf, which is what the reader looks for. */
const INNER_SIZE = 0.78;
const LEAST_LABELLED_RADIUS = 7;
/** A smaller leaf may still have a label, but has lost its weight and its bits. */
const LEAST_READABLE_RADIUS = 8.25;
const FEW_LEAVES = 16;
const LEAST_SHARE_OF_DIGITS = 0.85;
/** A subtree narrower than this is drawn as one stroke. */
const LEAST_SUBTREE_WIDTH = 3;
/** Nodes are drawn this many pixels beyond the view, since part of one may reach into it. */
const OVERSCAN = 60;

export function place(layout: TreeLayout, { camera, scale }: View, node: number): Spot {
  const room = layout.room[node] * camera.across;
  return {
    node,
    x: camera.x + layout.x[node] * camera.across,
    y: camera.y + layout.depth[node] * camera.down,
    radius: Math.min(
      LARGEST_RADIUS * scale,
      room * 0.42,
      Math.max(camera.down * 0.33, Math.min(8, camera.down * 0.5)),
    ),
    room,
  };
}

/** Whether the whole tree can be read at this size: its leaves, and nearly all the digits on its edges. */
export function labelsFit(code: CodeView, width: number, height: number): boolean {
  const { tree } = code;
  const view = fittedView(tree, width, height);
  const isReadable = (row: number, node: number): boolean =>
    row === NONE || place(tree, view, node).radius >= LEAST_READABLE_RADIUS;
  if (!tree.rowAtNode.every(isReadable)) return false;
  if (code.rows.length <= FEW_LEAVES) return true;
  const { labels, edges } = composeScene(code, { ...view, width, height });
  return labels.length >= LEAST_SHARE_OF_DIGITS * edges.length;
}

/** As thick as the weight below it, in steps of half a pixel so that many edges can share a path. */
export const edgeWidth = ({ shares }: TreeLayout, child: number, scale: number): number =>
  Math.round(2 * scale * (1.1 + 6 * Math.min(0.75, shares[child] ?? 0.07))) / 2;

function sceneNodeAt({ rows, tree }: CodeView, { node, x, y, radius, room }: Spot): SceneNode {
  const row = rows[tree.rowAtNode[node]] as CodeRow | undefined;
  const sharing = row?.isClashing
    ? rows.filter(({ code }) => code === row.code).slice(0, MOST_SHARING)
    : [row];
  const name = row ? sharing.map((other) => other?.name).join(' ') : null;
  const size = row ? radius : Math.min(radius, Math.max(12, radius * INNER_SIZE));
  return { node, x, y, shape: shapeNode(name, tree.weightLabels[node] ?? '', size, room) };
}

function withoutCaption(placed: SceneNode): SceneNode {
  return { ...placed, shape: { ...placed.shape, caption: '' } };
}

/** Beside the node, on whichever side is free. */
function withTag(placed: SceneNode, text: string | undefined, taken: Occupancy): SceneNode {
  if (!text) return placed;
  const { x, y, shape } = placed;
  const size = { text, width: text.length * TAG_SIZE * CHARACTER_WIDTH, height: TAG_SIZE };
  const reach = (shape.width + size.width) / 2 + 5;
  const spots = [
    { x: x + reach, y },
    { x: x - reach, y },
    { x, y: y + shape.radius + TAG_SIZE * (shape.caption ? 2 : 0.8) },
  ];
  return { ...placed, tag: spots.map((spot) => ({ ...spot, ...size })).find((box) => taken.claim(box)) };
}

/** Nodes come first, then weights, tags and bits. What finds no free place waits for a closer zoom. */
function addLettering(
  scene: Scene,
  branches: [Spot, Spot, number][],
  tags: CodeView['tags'],
  scale: number,
): Scene {
  const taken = new Occupancy();
  for (const placed of scene.nodes) taken.add(bodyBox(placed));
  const nodes = scene.nodes
    .map((placed) =>
      !placed.shape.caption || taken.claim(captionBox(placed)) ? placed : withoutCaption(placed),
    )
    .map((placed) => withTag(placed, tags?.[placed.node], taken));
  const labels = branches.flatMap(([parent, child, bit]) => {
    const label = placeBit(
      parent,
      child,
      bit,
      clamp(child.radius * 0.9, LEAST_BIT_SIZE, LEAST_BIT_SIZE * scale),
      taken,
    );
    return label ? [{ ...label, parent: parent.node, child: child.node }] : [];
  });
  return { ...scene, nodes, labels };
}

export function composeScene(code: CodeView, viewport: View & { width: number; height: number }): Scene {
  const { camera, scale, width, height } = viewport;
  const view = { camera, scale };
  const layout = code.tree;
  const scene: Scene = { edges: [], strokes: '', dots: '', crosses: '', nodes: [], labels: [] };
  const branches: [Spot, Spot, number][] = [];
  const at = ({ x, y }: Spot): string => `${x.toFixed(1)} ${y.toFixed(1)}`;
  const isInView = ({ x, y }: Spot): boolean =>
    x > -OVERSCAN && x < width + OVERSCAN && y > -OVERSCAN && y < height + OVERSCAN;

  for (const pending = [place(layout, view, 0)]; pending.length > 0;) {
    const parent = pending.pop()!;
    const { node } = parent;
    const left = camera.x + layout.left[node] * camera.across;
    const right = camera.x + layout.right[node] * camera.across;
    const bottom = camera.y + layout.bottom[node] * camera.down;
    if (right < -OVERSCAN || left > width + OVERSCAN || parent.y > height + OVERSCAN || bottom < -OVERSCAN)
      continue;

    if (isInView(parent) && parent.radius >= LEAST_LABELLED_RADIUS)
      scene.nodes.push(sceneNodeAt(code, parent));
    else if (code.rows[layout.rowAtNode[node]]?.isClashing)
      scene.crosses += `M${at(parent)}m-3-3l6 6m0-6l-6 6`;
    else if (layout.rowAtNode[node] !== NONE && parent.room >= LEAST_SUBTREE_WIDTH)
      scene.dots += `M${at(parent)}h0`;
    if (right - left < LEAST_SUBTREE_WIDTH) {
      if (bottom > parent.y) scene.strokes += `M${at(parent)}V${bottom.toFixed(1)}`;
      continue;
    }
    for (let bit = layout.radix - 1; bit >= 0; bit--) {
      if (layout.children[layout.radix * node + bit] === NONE) continue;
      const child = place(layout, view, layout.children[layout.radix * node + bit]);
      scene.edges.push([parent, child]);
      const hasRoom = camera.down >= LEAST_LABELLED_LEVEL && child.radius >= LEAST_LABELLED_RADIUS;
      if (hasRoom && (isInView(parent) || isInView(child))) branches.push([parent, child, bit]);
      pending.push(child);
    }
  }
  return addLettering(scene, branches, code.tags, scale);
}

/** Draws one node last and large enough to read, however small its neighbours are, and clears the lettering under it. */
export function spotlight(scene: Scene, code: CodeView, spot: Spot): Scene {
  const lit = sceneNodeAt(code, { ...spot, radius: Math.max(spot.radius, 10), room: Infinity });
  const covered = lit.shape.caption ? [bodyBox(lit), captionBox(lit)] : [bodyBox(lit)];
  const others = scene.nodes
    .filter(({ node }) => node !== lit.node)
    .map((other) => (covered.some((box) => overlap(box, captionBox(other))) ? withoutCaption(other) : other));
  const labels = scene.labels.filter((label) => !covered.some((box) => overlap(box, bitBox(label))));
  return {
    ...scene,
    nodes: [...others, { ...lit, tag: scene.nodes.find(({ node }) => node === lit.node)?.tag }],
    labels,
  };
}

/** The leaves from left to right. */
export function leavesInOrder({ rowAtNode, x }: TreeLayout): number[] {
  return [...rowAtNode.keys()].filter((node) => rowAtNode[node] !== NONE).sort((a, b) => x[a] - x[b]);
}
