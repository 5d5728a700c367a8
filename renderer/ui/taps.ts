export const IS_TOUCH = matchMedia('(pointer: coarse)').matches;

/** A finger that moves more pixels than this is dragging. */
const LONGEST_TAP = 10;
const FOCUS_MILLISECONDS = 60;

/**
 * A finger cannot hover, so a tap stands in for it: what was tapped hears a pointer move over it, and hears it leave
 * only at the next touch.
 */
export function treatTapsAsHovers(): void {
  let down: PointerEvent | null = null;
  let hovered: EventTarget[] = [];
  const onTouch = (
    type: 'pointerdown' | 'pointerup' | 'pointerleave',
    handle: (event: PointerEvent) => void,
  ): void => addEventListener(type, (event) => event.pointerType === 'touch' && handle(event), true);

  onTouch('pointerleave', (event) => event.stopPropagation());
  onTouch('pointerdown', (event) => {
    down = event;
    for (const target of hovered.splice(0)) target.dispatchEvent(new PointerEvent('pointerleave'));
  });
  onTouch('pointerup', ({ clientX, clientY }) => {
    if (!down || Math.hypot(clientX - down.clientX, clientY - down.clientY) > LONGEST_TAP) return;
    const tapped = document.elementFromPoint(clientX, clientY);
    // The tap may move the focus, which clears the highlight, so the hover is sent after that.
    const hover = (): void => {
      const move = new PointerEvent('pointermove', { clientX, clientY, bubbles: true });
      hovered = [];
      const target = document.elementFromPoint(clientX, clientY);
      // If the tapped element has gone, as a menu does, the user did not mean what lay under it.
      if (!tapped?.contains(target) && !target?.contains(tapped)) return;
      for (let element = target; element; element = element.parentElement) hovered.push(element);
      target?.dispatchEvent(move);
    };
    setTimeout(hover, FOCUS_MILLISECONDS);
  });
}
