import type { CodeView } from '../../shared/views/code-view';
import { labelsFit } from './scene';

export type PictureKind = 'tree' | 'map';

/**
 * Whether a code is drawn as a tree or as a map. The map takes over where the tree's leaves would lose their labels,
 * until the user chooses the other picture. Choosing the one that suits the code leaves it to the app again.
 */
export class PictureChoice {
  /** The room for the picture. */
  width = $state(0);
  height = $state(0);
  private chosen: PictureKind | null = $state(null);

  shownFor(code: CodeView | undefined): PictureKind {
    return this.chosen ?? this.suiting(code);
  }

  choose(kind: PictureKind, code: CodeView | undefined): void {
    this.chosen = kind === this.suiting(code) ? null : kind;
  }

  /** Only the tree can show where codes clash, or where a merge went wrong. */
  private suiting(code: CodeView | undefined): PictureKind {
    if (!code || this.width === 0 || code.marked?.length || code.rows.some(({ isClashing }) => isClashing))
      return 'tree';
    return labelsFit(code, this.width, this.height) ? 'tree' : 'map';
  }
}
