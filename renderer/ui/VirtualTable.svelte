<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { VirtualRows } from './virtual-rows.svelte';

  interface Props {
    label: string;
    count: number;
    rows: VirtualRows;
    /** For a table with nothing in it that takes the focus, so that the keyboard can still scroll it. */
    isFocusable?: boolean;
    header: Snippet;
    row: Snippet<[index: number]>;
  }

  let { label, count, rows, isFocusable = false, header, row }: Props = $props();
</script>

<!-- svelte-ignore a11y_no_noninteractive_tabindex -->
<div tabindex={isFocusable ? 0 : undefined} {@attach rows.attach}>
  <table aria-label={label} aria-rowcount={count + 1} style:--row="{rows.rowHeight}px">
    <thead style:--row="{rows.headerHeight}px"><tr aria-rowindex="1">{@render header()}</tr></thead>
    <tbody>
      <tr aria-hidden="true" style:height="{rows.spaceAbove}px"></tr>
      {#each rows.indexes as index (index)}{@render row(index)}{/each}
      <tr aria-hidden="true" style:height="{rows.spaceBelow}px"></tr>
    </tbody>
  </table>
</div>

<style>
  div {
    flex: 1;
    min-height: 0;
    padding: 0 6px;
    overflow-y: auto;
    overflow-anchor: none;
    contain: strict;
    container-type: inline-size;
  }

  table {
    width: 100%;
    border-spacing: 0;
    table-layout: fixed;
  }

  thead {
    position: sticky;
    top: 0;
    z-index: 1;
    background: var(--surface);
    box-shadow: 0 1px var(--border);
  }

  table :global(:is(th, td)) {
    height: var(--row);
    padding: var(--cell-padding, 0 var(--s2));
    overflow: hidden;
    text-align: left;
    text-overflow: ellipsis;
    white-space: nowrap;
  }

  thead :global(th) {
    color: var(--muted);
    font-size: var(--tiny);
    font-weight: 500;
  }
</style>
