// One Undo for all of Text: the box or the table in use first, and then whatever was replaced before.
import type { BoxContents, TextBox } from '../editor/text-box.svelte';
import type { Grid, GridContents } from '../grid/grid.svelte';
import { Replacements, type Part } from './replacements.svelte';
import type { TextSession } from './text-session.svelte';

const boxPart = (box: TextBox): Part<BoxContents> => ({
  get: () => box.contents,
  set: (contents) => (box.contents = contents),
  looksSame: (a, b) => a.text === b.text,
});

const gridPart = (grid: Grid): Part<GridContents> => ({
  get: () => grid.contents,
  set: (contents) => (grid.contents = contents),
  looksSame: (a, b) => a.history[a.place] === b.history[b.place] || b.history[b.place].origin === 'suggested',
});

export class SessionHistory {
  private readonly ownParts: Map<TextBox | Grid, Part>;
  private readonly replacements: Replacements;

  constructor(session: TextSession) {
    const choice = <Key extends 'direction' | 'source' | 'options' | 'check'>(
      key: Key,
    ): Part<TextSession[Key]> => ({
      get: () => session[key],
      set: (value) => (session[key] = value),
    });
    this.ownParts = new Map<TextBox | Grid, Part>([
      ...Object.values(session.inputs).map((box) => [box, boxPart(box)] as const),
      ...Object.values(session.grids).map((grid) => [grid, gridPart(grid)] as const),
    ]);
    const choices = [choice('direction'), choice('source'), choice('options'), choice('check')];
    this.replacements = new Replacements([...this.ownParts.values(), ...choices]);
  }

  /** Makes all that `replace` does one step of Undo. */
  record(replace: () => void): void {
    this.replacements.record(replace);
  }

  canUndo(grid: Grid): boolean {
    return grid.canUndo || this.wasReplaced(grid);
  }

  /** Undoes in one table, whatever has been typed elsewhere since. */
  undoIn(grid: Grid): void {
    if (!grid.travel('undo') && this.wasReplaced(grid)) this.replacements.travel('undo');
  }

  /** `places` are where the user may have typed, the likeliest first. */
  travel(way: 'undo' | 'redo', places: (TextBox | Grid)[]): void {
    if (this.replacements.isNext(way)) return this.replacements.travel(way);
    if (!places.some((place) => place.travel(way)) && way === 'undo') this.replacements.travel(way);
  }

  private wasReplaced(grid: Grid): boolean {
    return this.replacements.hasReplaced(this.ownParts.get(grid)!);
  }
}
