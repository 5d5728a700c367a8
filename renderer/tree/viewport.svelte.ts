import type { TreeLayout } from '../../shared/textbook/code/tree-layout';
import { clamp } from '../ui/clamp';

/**
 * `x` and `y` are where the layout's origin is drawn. `across` is the pixels for one unit of it, and `down` for one
 * level.
 */
interface Camera {
  x: number;
  y: number;
  across: number;
  down: number;
}

const MARGIN = { side: 30, top: 26, bottom: 56 };
const LARGEST_FIT = { across: 96, down: 96 };
const MOST_ACROSS = 200;
/** Up to this size of view, nodes and lettering have their normal size. */
const NORMAL_VIEW = { width: 760, height: 280 };
/** How far from either side a revealed node is kept. */
const REVEAL_MARGIN = 60;
/** The factor of one press of a zoom key or button. */
export const ZOOM_STEP = 1.6;

/** The places of the leftmost and rightmost leaves, and the deepest level. */
function extentOf({ left, right, bottom }: TreeLayout): { first: number; last: number; depth: number } {
  return { first: left[0], last: right[0], depth: bottom[0] };
}

/** A large picture is read from further away, so its nodes and its lettering grow with it. */
const scaleFor = (width: number, height: number): number =>
  clamp(Math.min(width / NORMAL_VIEW.width, height / NORMAL_VIEW.height), 1, 2);

/** All that decides where a node is drawn, and how large. */
export interface View {
  camera: Camera;
  scale: number;
}

export function fittedView(layout: TreeLayout, width: number, height: number): View {
  const { first, last, depth } = extentOf(layout);
  const scale = scaleFor(width, height);
  const room = {
    across: width - 2 * clamp(width / 13, MARGIN.side, 2 * MARGIN.side),
    down: height - MARGIN.top * scale - clamp(height / 6, 40, MARGIN.bottom * scale),
  };
  const across = clamp(room.across / (last - first || 1), 1e-4, LARGEST_FIT.across * scale);
  const down = clamp(room.down / (depth || 1), 1e-2, LARGEST_FIT.down * scale);
  const y = MARGIN.top * scale + (room.down - depth * down) / 2;
  return { scale, camera: { x: (width - (first + last) * across) / 2, y, across, down } };
}

/**
 * The pan and zoom of a tree, as a Camera that maps its layout to pixels. Until the user pans or zooms, the camera
 * is worked out afresh to fit the tree in the view. Zooming out as far as that fit returns to this state.
 *
 * The two axes scale separately, since a tree of thousands of leaves is far wider than deep. Zooming spreads the
 * leaves, and spreads the levels only as far as the nodes need.
 */
export class Viewport {
  width = $state(0);
  height = $state(0);
  /** The camera that the user has set, or null while the tree is fitted. */
  private moved: Camera | null = $state.raw(null);

  constructor(private readonly layout: () => TreeLayout) {}

  get scale(): number {
    return scaleFor(this.width, this.height);
  }

  get camera(): Camera {
    return this.moved ?? this.fitted();
  }

  get isFitted(): boolean {
    return this.moved === null;
  }

  fit(): void {
    this.moved = null;
  }

  pan(right: number, down: number): void {
    const { camera } = this;
    const { first, last, depth } = extentOf(this.layout());
    // Some of the tree always stays in sight.
    const x = clamp(
      camera.x + right,
      MARGIN.side - last * camera.across,
      this.width - MARGIN.side - first * camera.across,
    );
    const y = clamp(camera.y + down, MARGIN.top - depth * camera.down, this.height - MARGIN.bottom);
    this.moved = { ...camera, x, y };
  }

  /** The point at (`atX`, `atY`) stays where it is. */
  zoom(factor: number, atX: number = this.width / 2, atY: number = this.height / 2): void {
    const { camera } = this;
    const fitted = this.fitted();
    const across = Math.min(camera.across * factor, MOST_ACROSS * this.scale);
    if (across <= fitted.across) return this.fit();
    const down = Math.max(fitted.down, Math.min(across * 1.2, (fitted.down * across) / fitted.across));
    const x = atX - ((atX - camera.x) * across) / camera.across;
    this.moved = { x, y: atY - ((atY - camera.y) * down) / camera.down, across, down };
  }

  reveal(node: number): void {
    const { x, y, across, down } = this.camera;
    const atX = x + this.layout().x[node] * across;
    const atY = y + this.layout().depth[node] * down;
    if (!this.moved) return;
    this.pan(
      clamp(atX, REVEAL_MARGIN, this.width - REVEAL_MARGIN) - atX,
      clamp(atY, MARGIN.top, this.height - MARGIN.bottom) - atY,
    );
  }

  private fitted(): Camera {
    return fittedView(this.layout(), this.width, this.height).camera;
  }
}
