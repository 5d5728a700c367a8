<script lang="ts">
  import { shortName } from '../../shared/textbook/symbols/mark-names';
  import { formatCount } from '../../shared/units';
  import type { CodeRow } from '../../shared/views/code-view';
  import type { Highlight } from '../table/highlight.svelte';
  import { textSpan } from '../tree/node-shape';

  let { rows, labels, highlight }: { rows: CodeRow[]; labels: string[]; highlight: Highlight } = $props();

  const MOST_BARS = 100;
  const largest = $derived(rows.reduce((most, { share }) => Math.max(most, share), 0));
  // One long name would widen every bar, which many bars cannot afford.
  const longestName = $derived(rows.length > 16 ? 4 : 6);
  const bars = $derived(
    rows
      .slice(0, MOST_BARS)
      .map((row) => ({ ...row, label: row.name.length > longestName ? shortName(row.name) : row.name })),
  );
  const narrowest = $derived(
    Math.min(12, Math.max(...bars.flatMap(({ label }, row) => [textSpan(label), textSpan(labels[row])]))),
  );
</script>

<!-- svelte-ignore a11y_no_noninteractive_tabindex (it scrolls, so the keyboard must reach it) -->
<ul aria-label="Frequency count" tabindex="0" style:--narrowest="{narrowest}em" style:--bars={bars.length}>
  {#each bars as { symbol, name, label, share }, row (symbol)}
    <li
      style:--height={share / largest}
      class:lit={highlight.row === row}
      onpointerenter={() => (highlight.row = row)}
      onpointerleave={() => (highlight.row = null)}
    >
      <span class="mono" title={name}>{label}</span>
      <i></i>
      <span class="count">{labels[row]}</span>
    </li>
  {/each}
  {#if rows.length > MOST_BARS}<li class="muted more">
      and {formatCount(rows.length - MOST_BARS)} more
    </li>{/if}
</ul>

<style>
  ul {
    display: grid;
    flex: 1;
    grid-auto-rows: minmax(min-content, 1fr);
    grid-template-columns: repeat(auto-fit, minmax(max(16px, var(--narrowest)), 1fr));
    gap: var(--s2) var(--s1);
    /* A few bars stay together in the middle. */
    padding: var(--s2) max(var(--s3), (100% - var(--bars) * max(64px, var(--narrowest) + var(--s1))) / 2);
    overflow: hidden auto;
    contain: strict;
    font-size: clamp(13px, var(--story-size, 1.2vw), 28px);
    outline-offset: -2px;
  }

  li {
    display: flex;
    flex-direction: column-reverse;
    align-items: center;
    min-height: 4.2em;
    line-height: 1.3;
    text-align: center;
    overflow-wrap: anywhere;
  }

  .count {
    color: var(--muted);
  }

  .more {
    grid-column: 1 / -1;
    justify-content: center;
  }

  /* A share of the free height, since flex factors that sum to less than 1 leave the rest unused. */
  i {
    flex: var(--height) 0 2px;
    width: 90%;
    border-radius: 5px;
    background: var(--edge);
  }

  .lit i {
    background: var(--accent);
  }
</style>
