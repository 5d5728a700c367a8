<script lang="ts">
  import type { Attachment } from 'svelte/attachments';
  import type { Detail } from '../../../shared/foreign/description';
  import { formatCount, plural } from '../../../shared/units';

  let { detail }: { detail: Detail & { kind: 'heat' } } = $props();

  const LONGEST_SIDE = 1200;
  const MOST_SAMPLES = 20_000;
  /** The hues of the tints, from few bits to many, as red, green and blue. They get brighter, so that grey tells too. */
  const RAMP = [
    [30, 28, 92],
    [14, 104, 150],
    [32, 160, 122],
    [160, 196, 72],
    [255, 222, 150],
  ];
  const { bits, columns, cell, size, picture } = $derived(detail);
  const scale = $derived(Math.min(LONGEST_SIDE / size.width, LONGEST_SIDE / size.height));
  const width = $derived(Math.max(1, Math.round(size.width * scale)));
  const height = $derived(Math.max(1, Math.round(size.height * scale)));
  /**
   * The cost that gets the brightest colour. It is the 99th percentile, or a few costly blocks would darken the
   * rest.
   */
  const hottestBits = $derived.by(() => {
    const step = Math.ceil(bits.length / MOST_SAMPLES);
    const sample = Uint32Array.from(
      { length: Math.ceil(bits.length / step) },
      (_, at) => bits[at * step],
    ).sort();
    return Math.max(1, sample[Math.floor(sample.length * 0.99)] ?? 0);
  });
  let pointed: number | null = $state(null);
  let isUndrawable = $state(false);

  const drawHeat: Attachment<HTMLCanvasElement> = (canvas) => {
    const rows = bits.length / columns;
    const image = new ImageData(columns, rows);
    // Derived values are slow to read, so the loop uses plain copies.
    const levels = bits;
    const most = hottestBits;
    const { data } = image;
    for (let at = 0; at < detail.rowsRead * columns; at++) {
      const place = Math.min(levels[at] / most, 0.999) * (RAMP.length - 1);
      const from = RAMP[Math.floor(place)];
      const to = RAMP[Math.floor(place) + 1];
      const part = place % 1;
      for (let channel = 0; channel < 3; channel++)
        data[4 * at + channel] = from[channel] + (to[channel] - from[channel]) * part;
      data[4 * at + 3] = 255;
    }
    const grid = new OffscreenCanvas(columns, rows);
    grid.getContext('2d')?.putImageData(image, 0, 0);
    const context = canvas.getContext('2d')!;
    context.imageSmoothingEnabled = cell.width * scale < 1;
    context.drawImage(grid, 0, 0, columns * cell.width * scale, rows * cell.height * scale);
  };

  const drawPicture: Attachment<HTMLCanvasElement> = (canvas) => {
    createImageBitmap(new Blob([picture as Uint8Array<ArrayBuffer>]), {
      resizeWidth: width,
      resizeHeight: height,
      resizeQuality: 'medium',
    }).then(
      (bitmap) => canvas.getContext('2d')?.drawImage(bitmap, 0, 0),
      () => (isUndrawable = true),
    );
  };

  function onpointermove({
    offsetX,
    offsetY,
    currentTarget,
  }: PointerEvent & { currentTarget: HTMLElement }): void {
    const { clientWidth, clientHeight } = currentTarget;
    const shown = Math.min(clientWidth / size.width, clientHeight / size.height);
    const x = (offsetX - clientWidth / 2) / shown + size.width / 2;
    const y = (offsetY - clientHeight / 2) / shown + size.height / 2;
    const isInside =
      x >= 0 && y >= 0 && x < size.width && y < Math.min(size.height, detail.rowsRead * cell.height);
    pointed = isInside ? Math.floor(y / cell.height) * columns + Math.floor(x / cell.width) : null;
  }
</script>

<div class="pair">
  {#if picture && !isUndrawable}
    <div role="img" aria-label="The picture">
      <canvas {width} {height} {onpointermove} onpointerleave={() => (pointed = null)} {@attach drawPicture}
      ></canvas>
    </div>
  {:else}
    <p class="empty">The picture itself cannot be drawn.</p>
  {/if}
  <div role="img" aria-label="Bits in each block">
    <canvas {width} {height} {onpointermove} onpointerleave={() => (pointed = null)} {@attach drawHeat}
    ></canvas>
  </div>
</div>
<p class="muted legend">
  {#if pointed !== null}
    The block at {formatCount((pointed % columns) * cell.width)}, {formatCount(
      Math.floor(pointed / columns) * cell.height,
    )} takes {plural(bits[pointed], 'bit')}.
  {:else}
    Bits in each block of {cell.width} × {cell.height} pixels: 0
    <i style:background="linear-gradient(to right, {RAMP.map((colour) => `rgb(${colour.join()})`).join()})"
    ></i>
    {formatCount(hottestBits)} or more
  {/if}
</p>

<style>
  .pair {
    display: grid;
    flex: 1;
    grid-template: minmax(0, 1fr) / repeat(2, minmax(0, 1fr));
    gap: var(--s2);
    padding: 0 var(--inset);
    contain: strict;
  }

  canvas {
    display: block;
    width: 100%;
    height: 100%;
    object-fit: contain;
  }

  .legend {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 0 6px;
    padding: var(--s1) var(--inset);
  }

  i {
    width: 100px;
    height: 8px;
    border-radius: 2px;
  }
</style>
