<script lang="ts">
  import { ArrowDown, ArrowUp } from '@lucide/svelte';
  import { tick, untrack } from 'svelte';
  import type { CodeRow } from '../../shared/views/code-view';
  import { shortestOf, tintOf } from '../theme/tints';
  import { indexAfterKey } from '../ui/keys';
  import { TABLE_ROW_HEIGHT, VirtualRows } from '../ui/virtual-rows.svelte';
  import VirtualTable from '../ui/VirtualTable.svelte';
  import { fitColumns } from './column-widths';
  import { cellText, COUNTED_COLUMNS, headingOf, type Column } from './columns';
  import type { Highlight } from './highlight.svelte';
  import { Sorting } from './sorting.svelte';

  let {
    rows,
    highlight,
    columns = COUNTED_COLUMNS,
  }: { rows: CodeRow[]; highlight: Highlight; columns?: Column[] } = $props();

  const sorting = new Sorting();
  const TWO_LINES = 44;
  const MARGINS = 12;
  const LEAST_WIDTH_WITH_BAR = 115;
  const virtualRows: VirtualRows = new VirtualRows(
    () => rows.length,
    () => (stacksMeanings ? TWO_LINES : TABLE_ROW_HEIGHT),
    TABLE_ROW_HEIGHT,
  );
  const { widths, stacksMeanings, isTight } = $derived(
    fitColumns(columns, rows, virtualRows.width - MARGINS),
  );
  const shown = $derived([...widths.keys()]);
  const order = $derived(sorting.order(rows));
  const largestShare = $derived(rows.reduce((most, { share }) => Math.max(most, share), 0));
  const shortest = $derived(shortestOf(rows));
  let focused = $state(0);
  const tabStop = $derived(virtualRows.indexes.includes(focused) ? focused : virtualRows.indexes[0]);
  let pointed: number | null = null;

  // A symbol that is pointed at elsewhere is brought into view.
  $effect(() => {
    const { row } = highlight;
    if (row !== null && row !== pointed) untrack(() => virtualRows.reveal(order.indexOf(row)));
  });

  function point(row: number | null): void {
    highlight.row = pointed = row;
  }

  async function onkeydown(
    event: KeyboardEvent & { currentTarget: HTMLElement },
    from: number,
  ): Promise<void> {
    const index = indexAfterKey(event.key, from, rows.length);
    if (index === null) return;
    event.preventDefault();
    const body = event.currentTarget.parentElement;
    virtualRows.reveal((focused = index));
    await tick();
    body?.querySelector<HTMLElement>(`[aria-rowindex="${index + 2}"]`)?.focus();
  }
</script>

<VirtualTable label="Code table" count={rows.length} rows={virtualRows}>
  {#snippet header()}
    {#each shown as column (column)}
      <th
        class={column}
        class:tight={isTight}
        style:width="{widths.get(column)}px"
        aria-sort={sorting.column === column ? sorting.way : undefined}
      >
        <button class="quiet" onclick={() => sorting.choose(column)}>
          {headingOf(column, columns)}
          {#if sorting.column === column}{#if sorting.way === 'ascending'}<ArrowUp />{:else}<ArrowDown
              />{/if}{/if}
        </button>
      </th>
    {/each}
  {/snippet}
  {#snippet row(index: number)}
    {@const { symbol, name, writtenWeight, share, code, meaning } = rows[order[index]]}
    <tr
      aria-rowindex={index + 2}
      class:tight={isTight}
      class:stacked={stacksMeanings && meaning}
      class:highlighted={highlight.row === order[index]}
      tabindex={index === tabStop ? 0 : -1}
      onpointermove={() => point(order[index])}
      onpointerleave={() => point(null)}
      onfocus={() => point(order[(focused = index)])}
      onblur={() => point(null)}
      onkeydown={(event) => onkeydown(event, index)}
    >
      {#each shown as column (column)}
        {#if column === 'symbol'}
          <td class="symbol mono" class:named={name !== symbol} title={name}>
            {name}{#if stacksMeanings}<small>{meaning}</small>{/if}
          </td>
        {:else if column === 'meaning'}
          <td class="meaning" title={meaning}>{meaning}</td>
        {:else if column === 'share'}
          <td class="share">
            {#if largestShare > 0}{#if widths.get('share')! > LEAST_WIDTH_WITH_BAR}<i
                  style:--length={share / largestShare}
                ></i>{/if}{cellText(rows[order[index]], column)}{/if}
          </td>
        {:else if column === 'code'}
          <td class="code" title={code}><span class="chip {tintOf(code.length, shortest)}">{code}</span></td>
        {:else if column === 'weight'}
          <td class={column} title={writtenWeight}>{writtenWeight}</td>
        {:else}
          <td class={column}>
            {cellText(rows[order[index]], column)}
          </td>
        {/if}
      {/each}
    </tr>
  {/snippet}
</VirtualTable>

<style>
  th button.quiet {
    min-width: 0;
    height: var(--row);
    margin: 0 calc(-1 * var(--s1));
    padding: 0 var(--s1);
    gap: 2px;
    border: 0;
    font-size: inherit;
  }

  th button :global(.lucide) {
    width: 12px;
  }

  .tight {
    --cell-padding: 0 var(--s1);
    font-size: var(--tiny);
  }

  .stacked {
    position: relative;
  }

  tr.stacked td {
    padding-bottom: 16px;
  }

  small {
    position: absolute;
    inset: auto 0 3px;
    padding: var(--cell-padding, 0 var(--s2));
    overflow: hidden;
    color: var(--muted);
    font:
      var(--tiny) Inter,
      system-ui,
      sans-serif;
    text-overflow: ellipsis;
  }

  th:is(.count, .weight, .length, .uses, .bits, .digits),
  td:is(.count, .weight, .length, .uses, .bits, .digits) {
    padding-left: 0;
    text-align: right;
  }

  th.share,
  td.share {
    padding: 0 0 0 clamp(8px, 6cqw - 16px, 36px);
  }

  td.share {
    color: var(--muted);
  }

  td.meaning,
  small {
    font-variant-numeric: normal;
  }

  td.code {
    padding-right: 0;
  }

  i {
    display: inline-block;
    width: max(2px, var(--length) * min(100% - 56px, 90px));
    height: 6px;
    margin-right: var(--s2);
    border-radius: 3px;
    background: var(--edge);
    vertical-align: 1px;
  }

  tr.highlighted {
    background: var(--accent-soft);
  }

  .named {
    color: var(--muted);
    font-style: italic;
  }
</style>
