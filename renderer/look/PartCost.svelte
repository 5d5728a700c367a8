<!-- The heading of a block or scan, and the picture of where its bits go. -->
<script lang="ts">
  import { ChevronLeft, ChevronRight } from '@lucide/svelte';
  import type { Use } from '../../shared/foreign/description';
  import { formatCount } from '../../shared/units';
  import IconButton from '../ui/IconButton.svelte';
  import CostText from './costs/CostText.svelte';
  import FieldBits from './costs/FieldBits.svelte';
  import HeatMap from './costs/HeatMap.svelte';
  import PictureRows from './costs/PictureRows.svelte';
  import type { Look, Shown } from './look.svelte';

  let {
    look,
    shown,
    isLit,
    point,
  }: { look: Look; shown: Shown; isLit: (uses: Use[]) => boolean; point: (uses: Use[]) => void } = $props();

  const { index, page, part, detail } = $derived(shown);
  const { title, within, summary } = $derived(look.parts[index]);
</script>

<section class="card" class:cost={detail} class:bare={!detail} aria-label="Cost">
  <div class="bar">
    <h3 class="clipped" title={within}><bdi>{within ?? title}</bdi></h3>
    <span class="muted">{within ? `${title}. ` : ''}{summary}</span>
    {#if detail?.kind === 'fields' && detail.faultPage !== null && detail.faultPage !== page}
      {@const { faultPage } = detail}
      <button onclick={() => look.choose(index, faultPage)}>Go to the fault</button>
    {/if}
    {#if detail?.kind === 'picture'}
      <button class="quiet push" onclick={() => look.choose(index, 1)}>Show its bytes</button>
    {:else if detail && detail.pages > 1}
      <span class="push pager muted">
        <IconButton
          icon={ChevronLeft}
          label="Previous page"
          disabled={page === 0}
          onclick={() => look.choose(index, page - 1)}
        />
        Page {formatCount(page + 1)} of {formatCount(detail.pages)}
        <IconButton
          icon={ChevronRight}
          label="Next page"
          disabled={page + 1 === detail.pages}
          onclick={() => look.choose(index, page + 1)}
        />
      </span>
    {/if}
  </div>
  {#if detail && part.explanation}<p class="muted">{part.explanation}</p>{/if}
  {#key detail}
    {#if detail?.kind === 'text'}
      <CostText {detail} {isLit} {point} />
    {:else if detail?.kind === 'fields'}
      <FieldBits {detail} {isLit} {point} />
    {:else if detail?.kind === 'picture'}
      <PictureRows {detail} />
    {:else if detail}
      <HeatMap {detail} />
    {/if}
  {/key}
</section>

<style>
  .cost {
    flex: 1 1 0;
    min-height: 0;
  }

  .bare {
    flex: none;
  }

  .bar {
    gap: 0 var(--s2);
  }

  h3 {
    max-width: 100%;
  }

  p {
    margin-top: calc(-1 * var(--s1));
    padding: 0 var(--inset) var(--s1);
  }

  .pager {
    display: flex;
    align-items: center;
  }
</style>
