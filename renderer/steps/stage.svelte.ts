import { createContext } from 'svelte';
import type { Player } from './player.svelte';

const [currentStage, setStage] = createContext<Stage>();
export { currentStage };

/**
 * Where steps are shown. Any view inside it that has a PlayerBar can be exported and driven by a presenter's keys.
 * Must be made while a component starts.
 */
export class Stage {
  element: HTMLElement | undefined = $state();
  /** Null while no step is shown. */
  player: Player | null = $state.raw(null);

  constructor() {
    setStage(this);
  }

  /** Makes this the player that the presenter's keys drive. Returns a function that removes it again. */
  admit(player: Player): () => void {
    this.player = player;
    return () => (this.player = null);
  }
}
