// What is drawn of a tree at one zoom. Its size depends on the view's, never on the tree's.
import { NONE } from '../../shared/textbook/code-tree';
import type { TreeLayout } from '../../shared/textbook/tree-layout';
import type { Viewport } from './viewport.svelte';

export interface SceneNode {
  node: number;
  x: number;
  y: number;
  /** Half the height. */
  radius: number;
  /** The most width that it may take. */
  room: number;
}

export interface EdgeLabel {
  child: number;
  x: number;
  y: number;
  bit: number;
}

export interface Scene {
  /** One SVG path for all the edges, and one for the nodes too small for a label. */
  edges: string;
  dots: string;
  nodes: SceneNode[];
  labels: EdgeLabel[];
}

const LARGEST_RADIUS = 20;
const LEAST_LABELLED_RADIUS = 7;
/** A subtree narrower than this is drawn as one stroke. */
const LEAST_SUBTREE_WIDTH = 3;

export function place(layout: TreeLayout, { camera }: Viewport, node: number): SceneNode {
  const room = layout.room[node] * camera.across;
  return {
    node,
    x: camera.x + layout.x[node] * camera.across,
    y: camera.y + layout.depth[node] * camera.down,
    radius: Math.min(
      LARGEST_RADIUS,
      room * 0.42,
      Math.max(camera.down * 0.29, Math.min(8, camera.down * 0.5)),
    ),
    room,
  };
}

/** The bit sits beside the middle of its edge, on the outer side. */
export function labelEdge(parent: SceneNode, child: SceneNode, bit: number): EdgeLabel {
  const [across, down] = [child.x - parent.x, child.y - parent.y];
  const shift = ((bit ? 1 : -1) * 8) / Math.hypot(across, down);
  return {
    child: child.node,
    bit,
    x: parent.x + across / 2 + down * shift,
    y: parent.y + down / 2 - across * shift,
  };
}

export function composeScene(layout: TreeLayout, viewport: Viewport): Scene {
  const { camera, width, height } = viewport;
  const scene: Scene = { edges: '', dots: '', nodes: [], labels: [] };
  const at = ({ x, y }: SceneNode): string => `${x.toFixed(1)} ${y.toFixed(1)}`;
  const isInView = ({ x, y }: SceneNode): boolean => x > -60 && x < width + 60 && y > -60 && y < height + 60;

  for (const pending = [place(layout, viewport, 0)]; pending.length > 0;) {
    const parent = pending.pop()!;
    const { node } = parent;
    const [left, right] = [layout.left[node], layout.right[node]].map((x) => camera.x + x * camera.across);
    const bottom = camera.y + layout.bottom[node] * camera.down;
    if (right < -60 || left > width + 60 || parent.y > height + 60 || bottom < -60) continue;

    if (isInView(parent) && parent.radius >= LEAST_LABELLED_RADIUS) scene.nodes.push(parent);
    else if (layout.rows[node] !== NONE && parent.room >= LEAST_SUBTREE_WIDTH)
      scene.dots += `M${at(parent)}h0`;
    if (right - left < LEAST_SUBTREE_WIDTH) {
      if (bottom > parent.y) scene.edges += `M${at(parent)}V${bottom.toFixed(1)}`;
      continue;
    }
    for (const bit of [1, 0]) {
      if (layout.children[2 * node + bit] === NONE) continue;
      const child = place(layout, viewport, layout.children[2 * node + bit]);
      scene.edges += `M${at(parent)}L${at(child)}`;
      const hasRoom = camera.down >= 24 && child.radius >= LEAST_LABELLED_RADIUS;
      if (hasRoom && (isInView(parent) || isInView(child))) scene.labels.push(labelEdge(parent, child, bit));
      pending.push(child);
    }
  }
  return scene;
}

/** The leaves from left to right. */
export function leavesInOrder({ rows, x }: TreeLayout): number[] {
  return [...rows.keys()].filter((node) => rows[node] !== NONE).sort((a, b) => x[a] - x[b]);
}
