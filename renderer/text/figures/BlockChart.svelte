<script lang="ts">
  import type { BlockCurve } from '../../../shared/textbook/figures/block-curve';
  import { formatCount } from '../../../shared/units';

  let { curve, chosen, unit }: { curve: BlockCurve; chosen: number; unit: string } = $props();

  const MARGIN = { left: 108, right: 26, top: 20, bottom: 24 };
  const LABEL_WIDTH = 40;
  let width = $state(0);
  let height = $state(0);
  const { perSymbol, entropy, sample } = $derived(curve);
  const least = $derived(Math.min(entropy, ...perSymbol));
  const most = $derived(Math.max(entropy, ...perSymbol));
  const x = (index: number): number =>
    MARGIN.left + (index * (width - MARGIN.left - MARGIN.right)) / Math.max(1, perSymbol.length - 1);
  const y = (value: number): number =>
    MARGIN.top + ((most - value) / (most - least || 1)) * (height - MARGIN.top - MARGIN.bottom);
  const isRoomy = $derived(x(1) - x(0) > LABEL_WIDTH);
  const spokenValues = $derived(
    perSymbol.map((value, index) => `${index + 1}: ${value.toFixed(3)}`).join(', '),
  );
</script>

<p class="muted">
  Huffman's {unit}s a symbol, by block size.
  {#if sample !== null}Over {formatCount(sample)} symbols of the text. Its own blocks can beat the entropy of single
    symbols, but their table grows.{/if}
</p>
<div bind:clientWidth={width} bind:clientHeight={height}>
  {#if width > 0}
    <svg
      role="img"
      aria-label="By block size: {spokenValues}. The entropy is {entropy.toFixed(3)}."
      {width}
      {height}
    >
      <line x1={MARGIN.left - 8} x2={width - 12} y1={y(entropy)} y2={y(entropy)} />
      <text class="side" x="12" y={y(entropy) + 4}>Entropy {entropy.toFixed(3)}</text>
      <text class="side" x="12" y={height - 5}>Block size</text>
      <polyline points={perSymbol.map((value, index) => `${x(index)},${y(value)}`).join(' ')} />
      {#each perSymbol as value, index (index)}
        {@const isChosen = index + 1 === chosen}
        <circle class:isChosen cx={x(index)} cy={y(value)} r={isChosen ? 5 : 3} />
        {#if isRoomy || isChosen}<text class:isChosen x={x(index) + 4} y={y(value) - 9}>
            {value.toFixed(3)}
          </text>{/if}
        <text class:isChosen x={x(index)} y={height - 5}>{index + 1}</text>
      {/each}
    </svg>
  {/if}
</div>

<style>
  p {
    padding: 0 var(--s3);
  }

  div {
    flex: 1;
    contain: strict;
  }

  svg {
    display: block;
  }

  line {
    stroke: var(--line);
    stroke-dasharray: 4 3;
  }

  polyline {
    fill: none;
    stroke: var(--accent);
    stroke-width: 1.5;
  }

  circle {
    fill: var(--accent);
  }

  text {
    fill: var(--muted);
    font-size: var(--small);
    text-anchor: middle;
  }

  .side {
    text-anchor: start;
  }

  text.isChosen {
    fill: var(--accent);
    font-weight: 600;
  }
</style>
