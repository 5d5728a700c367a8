<script lang="ts">
  import { byteLabel, symbolName } from '../../../shared/textbook/symbols/symbol-names';
  import { clamp } from '../../ui/clamp';

  let { counts }: { counts: Float64Array } = $props();

  let pointed: number | null = $state(null);
  const largest = $derived(Math.max(...counts));
  const total = $derived(counts.reduce((sum, count) => sum + count));
  const byte = $derived(pointed ?? counts.indexOf(largest));
  // A byte that occurs at all stays visible.
  const bar = (value: number): string =>
    counts[value] ? `M${value} 100v${-Math.max(2, (100 * counts[value]) / largest)}h0.85V100z` : '';
  const caption = $derived(
    `${pointed === null ? 'Commonest: byte' : 'Byte'} ${byte} (${symbolName(byteLabel(byte))}), ${((100 * counts[byte]) / total).toFixed(1)}%`,
  );
</script>

<figure>
  <svg
    role="img"
    aria-label="Byte histogram"
    viewBox="0 0 256 100"
    preserveAspectRatio="none"
    onpointermove={(event) =>
      (pointed = clamp(Math.floor((256 * event.offsetX) / event.currentTarget.clientWidth), 0, 255))}
    onpointerleave={() => (pointed = null)}
  >
    {#if pointed !== null}<rect x={pointed} width="1" height="100" />{/if}
    <path d={Array.from(counts.keys(), bar).join('')} />
  </svg>
  <figcaption class="muted"><span>0</span><span>{caption}</span><span>255</span></figcaption>
</figure>

<style>
  svg {
    display: block;
    width: 100%;
    height: 140px;
    border-bottom: 1px solid var(--edge);
  }

  path {
    fill: var(--line);
  }

  rect {
    fill: var(--border);
  }

  figcaption {
    display: flex;
    justify-content: space-between;
  }
</style>
