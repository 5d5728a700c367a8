/**
 * How many of `wanted` elements to draw now. Making them all at once would take several frames' time, so each frame
 * adds a batch. Call it while a component starts.
 */
export function inBatches(wanted: () => number, batch: number): () => number {
  let drawn = $state(0);
  $effect(() => {
    const count = wanted();
    if (drawn === count) return undefined;
    const frame = requestAnimationFrame(() => (drawn = Math.min(count, drawn + batch)));
    return () => cancelAnimationFrame(frame);
  });
  return () => drawn + batch;
}

/** Counts painted frames up to `last`, from when `hasStarted`. A part that waits for its number is built in a frame of its own. */
export function framesSince(hasStarted: () => boolean, last: number): () => number {
  let frames = $state(0);
  $effect(() => {
    if (!hasStarted() || frames >= last) return undefined;
    const frame = requestAnimationFrame(() => setTimeout(() => frames++));
    return () => cancelAnimationFrame(frame);
  });
  return () => frames;
}
