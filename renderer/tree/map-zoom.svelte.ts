import { childrenOf, NONE, pathOf } from '../../shared/textbook/code/code-tree';
import type { MapCell } from '../../shared/textbook/code/map-layout';
import type { CodeView } from '../../shared/views/code-view';

/** A clicked leaf is shown this many levels down, so that its neighbours are in view too. */
const LEVELS_ABOVE_LEAF = 2;
/** A cell of this width has room for a letter. */
const READABLE_WIDTH = 14;

/** Which subtree fills a map. It is named by its path, so that it stays while the code changes with each key. */
export class MapZoom {
  /** Null until the user zooms. */
  private wanted: string | null = $state(null);
  /** Empty for the whole code, and also once the wanted subtree is gone. */
  readonly path: string = $derived.by(() => {
    const { tree } = this.code();
    const wanted = this.wanted ?? this.start();
    const nodes = pathOf(tree, wanted);
    return !nodes.includes(NONE) && childrenOf(tree, nodes.at(-1)!).length > 0 ? wanted : '';
  });

  constructor(
    private readonly code: () => CodeView,
    private readonly width: () => number,
  ) {}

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

  /** Moves as little as it takes for the code's cell to be in view and readable. */
  reveal(code: string): void {
    let shared = 0;
    while (shared < this.path.length && this.path[shared] === code[shared]) shared++;
    this.wanted = code.slice(0, Math.max(shared, code.length - this.readableLevels()));
  }

  /** The whole code, unless not one symbol could be read there. Then it is the part round the shortest code. */
  private start(): string {
    const { code } = this.code().rows.reduce((best, row) =>
      row.code.length < best.code.length ? row : best,
    );
    const levels = this.readableLevels();
    // One level further in, its neighbours with longer codes can be read too.
    return code.length > levels ? code.slice(0, code.length - Math.max(1, levels - 1)) : '';
  }

  private readableLevels(): number {
    return Math.max(
      1,
      Math.floor(Math.log(this.width() / READABLE_WIDTH) / Math.log(this.code().tree.radix)),
    );
  }
}
