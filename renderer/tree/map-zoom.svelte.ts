import { childrenOf, NONE, pathOf } from '../../shared/textbook/code/code-tree';
import type { MapCell } from '../../shared/textbook/code/map-layout';
import type { CodeView } from '../../shared/views/code-view';

/** A clicked leaf is shown this many levels down, so that its neighbours are in view too. */
const LEVELS_ABOVE_LEAF = 2;
/** A cell of this width has room for a letter. */
const READABLE_WIDTH = 20;

/** Which subtree fills a map. It is named by its path, so that it stays while the code changes with each key. */
export class MapZoom {
  private wanted = $state('');
  /** Empty for the whole code, and also once the wanted subtree is gone. */
  readonly path: string = $derived.by(() => {
    const { tree } = this.code();
    const nodes = pathOf(tree, this.wanted);
    return !nodes.includes(NONE) && childrenOf(tree, nodes.at(-1)!).length > 0 ? this.wanted : '';
  });

  constructor(private readonly code: () => CodeView) {}

  get node(): number {
    return pathOf(this.code().tree, this.path).at(-1)!;
  }

  /** Where a click on the cell leads, or null if it cannot be shown larger. */
  targetOf({ kind, path }: MapCell): string | null {
    if (kind === 'leaf' && path.length === 1) return null;
    return this.path + (kind === 'fork' ? path : path.slice(0, Math.max(1, path.length - LEVELS_ABOVE_LEAF)));
  }

  goTo(path: string): void {
    this.wanted = path;
  }

  out(): void {
    this.wanted = this.path.slice(0, -1);
  }

  towards(code: string): void {
    if (code.startsWith(this.path) && code.length > this.path.length + 1)
      this.wanted = code.slice(0, this.path.length + 1);
  }

  /** Moves as little as it takes for the code's cell to be in view and readable, in a map of this width. */
  reveal(code: string, width: number): void {
    const levels = Math.max(
      1,
      Math.floor(Math.log(width / READABLE_WIDTH) / Math.log(this.code().tree.radix)),
    );
    let shared = 0;
    while (shared < this.path.length && this.path[shared] === code[shared]) shared++;
    this.wanted = code.slice(0, Math.max(shared, code.length - levels));
  }
}
