<!-- Draws a picture's file as large as fits. -->
<script lang="ts">
  import type { Attachment } from 'svelte/attachments';

  /** `rows` are picked out, from the first to just past the last, by dimming the others. */
  let { file, rows = null }: { file: Uint8Array | null; rows?: [number, number] | null } = $props();

  const LONGEST_SIDE = 1200;
  let isUndrawable = $state(false);

  function paint(canvas: HTMLCanvasElement, bitmap: ImageBitmap): void {
    const scale = LONGEST_SIDE / Math.max(bitmap.width, bitmap.height);
    canvas.width = Math.max(1, bitmap.width * scale);
    canvas.height = Math.max(1, bitmap.height * scale);
    const context = canvas.getContext('2d')!;
    context.imageSmoothingEnabled = scale < 1;
    context.drawImage(bitmap, 0, 0, canvas.width, canvas.height);
    bitmap.close();
    if (!rows) return;
    context.fillStyle = 'rgb(128 128 128 / 70%)';
    context.fillRect(0, 0, canvas.width, rows[0] * scale);
    context.fillRect(0, rows[1] * scale, canvas.width, canvas.height);
  }

  const draw: Attachment<HTMLCanvasElement> = (canvas) => {
    createImageBitmap(new Blob([file as Uint8Array<ArrayBuffer>])).then(
      (bitmap) => paint(canvas, bitmap),
      () => (isUndrawable = true),
    );
  };
</script>

{#if file && !isUndrawable}
  <div role="img" aria-label="The picture"><canvas {@attach draw}></canvas></div>
{:else}
  <p class="empty">The picture itself cannot be drawn.</p>
{/if}

<style>
  div {
    position: relative;
    flex: 1;
    min-height: 60px;
    margin: 0 var(--inset);
  }

  canvas {
    position: absolute;
    width: 100%;
    height: 100%;
    object-fit: contain;
    object-position: top;
  }
</style>
