<script lang="ts">
  import { captionBox, type NodeShape } from './node-shape';

  let {
    shape,
    isLit = false,
    isClashing = false,
  }: { shape: NodeShape; isLit?: boolean; isClashing?: boolean } = $props();

  const { kind, label, fontSize, width, radius, caption, captionSize } = $derived(shape);
</script>

<g class={kind} class:lit={isLit} class:clashing={isClashing}>
  {#if caption}
    {@const box = captionBox({ x: 0, y: 0, shape })}
    <!-- The patch keeps a passing edge from striking the weight out. -->
    <rect class="patch" x={-box.width / 2} y={box.y - box.height / 2} width={box.width} height={box.height} />
    <text class="weight" y={box.y} font-size={captionSize}>{caption}</text>
  {/if}
  <rect
    class="body"
    x={-width / 2}
    y={-radius}
    {width}
    height={2 * radius}
    rx={kind === 'leaf' ? radius * 0.4 : radius}
  />
  {#if label}<text class="label" font-size={fontSize}>{label}</text>{/if}
  {#if isClashing}
    <g class="badge" transform="translate({width / 2} {-radius}) scale({Math.max(0.7, radius / 16)})">
      <circle r="7" />
      <text font-size="11">!</text>
    </g>
  {/if}
</g>

<style>
  .patch {
    fill: var(--surface);
  }

  .body {
    fill: var(--surface);
    stroke: var(--edge);
    stroke-width: 1.5;
  }

  text {
    fill: var(--text);
    font-family: var(--mono);
    text-anchor: middle;
    dominant-baseline: central;
    user-select: none;
  }

  .leaf .body {
    fill: var(--tint);
    stroke: none;
  }

  .leaf .label {
    fill: var(--ink);
    font-weight: 500;
  }

  .lit .body {
    stroke: var(--accent);
    stroke-width: 2;
  }

  .leaf.lit .body {
    fill: var(--accent);
  }

  .leaf.lit .label {
    fill: var(--on-accent);
  }

  .fork .body {
    fill: var(--edge);
  }

  .leaf.clashing .body {
    fill: var(--bad-soft);
    stroke: var(--bad);
    stroke-width: 2;
  }

  .clashing.lit .body,
  .badge circle {
    fill: var(--bad);
  }

  .badge circle {
    stroke: var(--surface);
  }

  .badge text {
    fill: var(--surface);
    font-weight: 700;
  }

  .weight {
    fill: var(--muted);
  }
</style>
