<script lang="ts">
  interface Props {
    /** A leaf's symbol, or null for an inner node. */
    name: string | null;
    weight: string;
    radius: number;
    /** The most width that the node may take. */
    room?: number;
    isLit?: boolean;
  }

  let { name, weight, radius, room = Infinity, isLit = false }: Props = $props();

  const LEAST_FONT = 8;
  const label = $derived(name ?? weight);
  // In em. Wide scripts and emoji take about two columns.
  const span = $derived([...label].reduce((sum, character) => sum + (character > '\u2e7f' ? 1.15 : 0.62), 0));
  const fontSize = $derived(Math.min(Math.max(10, radius * 0.95), (room - 7) / span));
  const isLegible = $derived(fontSize >= LEAST_FONT);
  const width = $derived(
    Math.max(2 * radius, isLegible ? Math.min(room - 2, span * fontSize + radius * 0.7) : 0),
  );
  const weightSize = $derived(Math.max(10, radius * 0.72));
</script>

<g class:leaf={name !== null} class:lit={isLit}>
  <rect x={-width / 2} y={-radius} {width} height={2 * radius} rx={name === null ? radius : radius / 3} />
  {#if isLegible}<text font-size={fontSize}>{label}</text>{:else if name !== null}<text font-size="10">
      {name === 'space' ? '␣' : '…'}
    </text>{/if}
  {#if name !== null && radius >= 9 && weight.length * weightSize * 0.62 < room}
    <text class="weight" y={radius + weightSize * 0.8} font-size={weightSize}>{weight}</text>
  {/if}
</g>

<style>
  rect {
    fill: var(--surface);
    stroke: var(--line);
    stroke-width: 1.25;
  }

  text {
    fill: var(--text);
    font-family: var(--mono);
    text-anchor: middle;
    dominant-baseline: central;
    user-select: none;
  }

  .leaf rect {
    fill: var(--accent-soft);
    stroke: var(--accent);
  }

  .lit rect {
    stroke: var(--accent);
    stroke-width: 2.5;
  }

  .leaf.lit rect {
    fill: var(--accent);
  }

  .leaf.lit text:not(.weight) {
    fill: var(--on-accent);
  }

  .weight {
    fill: var(--muted);
  }
</style>
