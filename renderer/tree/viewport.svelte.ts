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

const MARGIN = { side: 30, top: 26, bottom: 48 };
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

  /** A large picture is read from further away, so its nodes and its lettering grow with it. */
  get scale(): number {
    return clamp(Math.min(this.width / NORMAL_VIEW.width, this.height / NORMAL_VIEW.height), 1, 2);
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
    const { first, last, depth } = extentOf(this.layout());
    const { scale } = this;
    const room = {
      across: this.width - 2 * clamp(this.width / 17, MARGIN.side, 2 * MARGIN.side),
      down: this.height - MARGIN.top * scale - clamp(this.height / 7, 30, MARGIN.bottom * scale),
    };
    const across = clamp(room.across / (last - first || 1), 1e-4, LARGEST_FIT.across * scale);
    const down = clamp(room.down / (depth || 1), 1e-2, LARGEST_FIT.down * scale);
    return {
      x: (this.width - (first + last) * across) / 2,
      y: MARGIN.top * scale + (room.down - depth * down) / 2,
      across,
      down,
    };
  }
}
