<script lang="ts">
  import type { Detail } from '../../../shared/foreign/description';
  import { formatCount } from '../../../shared/units';
  import PictureCanvas from '../../ui/PictureCanvas.svelte';

  let { detail }: { detail: Detail & { kind: 'picture' } } = $props();

  const { file, height, rows } = $derived(detail);
</script>

<PictureCanvas {file} {rows} />
<p class="muted">
  {#if rows}
    This block holds rows {formatCount(rows[0] + 1)} to {formatCount(rows[1])} of {formatCount(height)}.
  {:else}
    The picture is interlaced, so this block holds pixels from all over it.
  {/if}
  Its literals are bytes of pixels, or their differences from a neighbour's.
</p>

<style>
  p {
    padding: var(--s1) var(--inset) var(--s2);
  }
</style>
