<script lang="ts">
  import { ChevronLeft, ChevronRight } from '@lucide/svelte';
  import { untrack } from 'svelte';
  import { formatBytes, formatCount, plural } from '../../shared/units';
  import Fault from '../ui/Fault.svelte';
  import IconButton from '../ui/IconButton.svelte';
  import BlockDetails from './BlockDetails.svelte';
  import Histogram from './Histogram.svelte';
  import { Inspection } from './inspection.svelte';
  import SizeBars from './SizeBars.svelte';

  let { id, original }: { id: number; original: string } = $props();

  const inspection = new Inspection(untrack(() => id));
  const { file, block, index, errorMessage } = $derived(inspection);

  const bar = (
    label: string,
    bytes: number,
    whole: number,
  ): { label: string; amount: number; text: string } => ({
    label,
    amount: bytes,
    text: `${plural(Math.round(bytes), 'byte')}, ${((8 * bytes) / whole).toFixed(2)} bits a byte`,
  });
</script>

{#if errorMessage}<Fault message={errorMessage} />{/if}
{#if file && file.blockCount > 0}
  {@const { originalSize, compressedSize, entropy, blockCount, sampledBlocks } = file}
  <div class="overview">
    <SizeBars
      bars={[
        bar(original, originalSize, originalSize),
        bar('Entropy', (entropy * originalSize) / 8, originalSize),
        bar('The .huf', compressedSize, originalSize),
      ]}
    />
    <Histogram counts={file.byteCounts} />
    <p class="muted">
      The entropy is the least that one code for single bytes could take.
      {#if 8 * compressedSize < entropy * originalSize}The .huf gets below it with runs, sorting, planes or
        several codes.{/if}
      {#if sampledBlocks < blockCount}The entropy and histogram come from {formatCount(sampledBlocks)} evenly spaced
        blocks.{/if}
    </p>
  </div>
  <div class="bar">
    <h3>Block {formatCount(index + 1)} of {formatCount(blockCount)}</h3>
    {#if block}<span class="muted">
        {block.typeName}, {formatBytes(block.originalLength)} → {formatBytes(block.storedLength)}
      </span>{/if}
    {#if blockCount > 1}
      <span class="push pager">
        <IconButton icon={ChevronLeft} label="Previous block" onclick={() => inspection.goTo(index - 1)} />
        <input
          type="range"
          aria-label="Block"
          min="1"
          max={blockCount}
          bind:value={() => index + 1, (number) => inspection.goTo(number - 1)}
        />
        <IconButton icon={ChevronRight} label="Next block" onclick={() => inspection.goTo(index + 1)} />
      </span>
    {/if}
  </div>
  {#if block}<BlockDetails {block} />{/if}
{:else if !errorMessage}
  <p class="empty">{file ? 'The file is empty, so its .huf has no blocks.' : 'Reading the .huf…'}</p>
{/if}

<style>
  .overview {
    display: grid;
    gap: var(--s2);
    padding: 0 var(--s3) var(--s2);
  }

  .overview p {
    font-size: var(--tiny);
    line-height: 1.3;
  }

  .bar {
    border-top: 1px solid var(--border);
  }

  .pager {
    display: flex;
    flex: 1 0 120px;
    justify-content: end;
  }

  input {
    flex: 0 1 200px;
    width: 60px;
  }
</style>
