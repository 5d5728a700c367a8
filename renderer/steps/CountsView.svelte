<script lang="ts">
  import { formatCount } from '../../shared/units';
  import type { CodeRow } from '../../shared/views/code-view';
  import type { Highlight } from '../table/highlight.svelte';

  let { rows, labels, highlight }: { rows: CodeRow[]; labels: string[]; highlight: Highlight } = $props();

  const MOST_BARS = 100;
  const largest = $derived(rows.reduce((most, { share }) => Math.max(most, share), 0));
</script>

<!-- svelte-ignore a11y_no_noninteractive_tabindex (it scrolls, so the keyboard must reach it) -->
<ul aria-label="Frequency count" tabindex="0">
  {#each rows.slice(0, MOST_BARS) as { symbol, name, share }, row (symbol)}
    <li
      class:lit={highlight.row === row}
      onpointerenter={() => (highlight.row = row)}
      onpointerleave={() => (highlight.row = null)}
    >
      <span class="mono">{name}</span>
      <i style:--height={share / largest}></i>
      <span class="muted">{labels[row]}</span>
    </li>
  {/each}
  {#if rows.length > MOST_BARS}<li class="muted">and {formatCount(rows.length - MOST_BARS)} more</li>{/if}
</ul>

<style>
  ul {
    display: flex;
    flex: 1;
    justify-content: safe center;
    gap: var(--s2);
    padding: var(--s3);
    overflow: auto hidden;
    contain: strict;
    outline-offset: -2px;
  }

  li {
    display: flex;
    flex: 0 1 56px;
    flex-direction: column-reverse;
    align-items: center;
    gap: 2px;
    font-size: clamp(13px, 1.2vw, 20px);
    white-space: nowrap;
  }

  i {
    width: 100%;
    min-width: 16px;
    height: calc(var(--height) * (100% - 3.4em) + 2px);
    border: 1px solid var(--accent);
    border-radius: 4px 4px 0 0;
    background: var(--accent-soft);
  }

  .lit i {
    background: var(--accent);
  }
</style>
