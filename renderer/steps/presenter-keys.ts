import type { Player } from './player.svelte';

/** As in a slide show, which is what a presenter's remote control is made for. */
const MOVES: Record<string, number> = {
  ArrowRight: 1,
  ArrowDown: 1,
  PageDown: 1,
  ArrowLeft: -1,
  ArrowUp: -1,
  PageUp: -1,
};
const HAS_OWN_KEYS = '[role="menu"]:popover-open, dialog:modal';

/** Call this in the capture phase, so that the control with the focus does not also act on the key. */
export function onPresenterKey(event: KeyboardEvent, player: Player | null, shrink: () => void): void {
  const { key, repeat, ctrlKey, metaKey, altKey, shiftKey } = event;
  if (ctrlKey || metaKey || altKey || shiftKey || document.querySelector(HAS_OWN_KEYS)) return;
  if (key === 'Escape') shrink();
  else if (player && key in MOVES) player.goTo(player.step + MOVES[key]);
  else if (player && key === ' ') {
    if (!repeat) player.toggle();
  } else return;
  event.preventDefault();
  event.stopPropagation();
}
