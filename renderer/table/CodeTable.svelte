<script lang="ts">
  import { ArrowDown, ArrowUp } from '@lucide/svelte';
  import { tick, untrack } from 'svelte';
  import type { CodeRow } from '../../shared/views/code-view';
  import { shortestOf, tintOf } from '../theme/tints';
  import { indexAfterKey } from '../ui/keys';
  import { TABLE_ROW_HEIGHT, VirtualRows } from '../ui/virtual-rows.svelte';
  import VirtualTable from '../ui/VirtualTable.svelte';
  import { cellText, COUNTED_COLUMNS, headingOf, lettersOf, type Column } from './columns';
  import type { Highlight } from './highlight.svelte';
  import { Sorting } from './sorting.svelte';

  let {
    rows,
    highlight,
    columns = COUNTED_COLUMNS,
  }: { rows: CodeRow[]; highlight: Highlight; columns?: Column[] } = $props();

  const sorting = new Sorting();
  const virtualRows = new VirtualRows(() => rows.length, TABLE_ROW_HEIGHT, TABLE_ROW_HEIGHT);
  const order = $derived(sorting.order(rows));
  const largestShare = $derived(rows.reduce((most, { share }) => Math.max(most, share), 0));
  const isCrowded = $derived(
    columns.length > COUNTED_COLUMNS.length || rows.some(({ code }) => code.length > 12),
  );
  const shortest = $derived(shortestOf(rows));
  /** The most characters in a column, by which it gets its width. Only some rows are drawn, so the browser cannot tell. */
  const lettersIn = (column: Column): number =>
    column === 'share' || column === 'meaning'
      ? 0
      : rows.reduce((most, row) => Math.max(most, lettersOf(row, column)), 0);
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
    {#each columns as column (column)}
      <th
        class={column}
        class:crowded={isCrowded}
        style:--letters={lettersIn(column)}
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
      class:highlighted={highlight.row === order[index]}
      tabindex={index === tabStop ? 0 : -1}
      onpointermove={() => point(order[index])}
      onpointerleave={() => point(null)}
      onfocus={() => point(order[(focused = index)])}
      onblur={() => point(null)}
      onkeydown={(event) => onkeydown(event, index)}
    >
      {#each columns as column (column)}
        {#if column === 'symbol'}
          <td class="symbol mono" class:named={name !== symbol} title={name}>{name}</td>
        {:else if column === 'meaning'}
          <td class="meaning" title={meaning}>{meaning}</td>
        {:else if column === 'share'}
          <td class="share" class:crowded={isCrowded}>
            {#if largestShare > 0}<i style:--length={share / largestShare}></i>{cellText(
                rows[order[index]],
                column,
              )}{/if}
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

  /* Each column is as wide as its heading or its widest cell. What is left goes to the shares or the meanings. */
  th {
    --needed: calc(min(var(--letters), 18) * 8px + 16px);
    width: max(var(--needed), var(--heading), 12cqw);
  }

  th.symbol {
    --heading: 60px;
    width: clamp(max(var(--heading), 12cqw), var(--needed), 24cqw);
  }

  th:is(.count, .weight, .length) {
    --heading: 58px;
  }

  th:is(.uses, .bits, .digits) {
    --heading: 82px;
  }

  th.uses ~ th {
    --heading: 98px;
  }

  th.code {
    width: clamp(56px, var(--needed) + 24px, 34cqw);
  }

  th:is(.share, .meaning) {
    width: auto;
  }

  th:is(.count, .weight, .length, .uses, .bits, .digits),
  td:is(.count, .weight, .length, .uses, .bits, .digits) {
    padding-left: 0;
    text-align: right;
  }

  th.share,
  td.share {
    padding: 0 0 0 5cqw;
  }

  td.share {
    color: var(--muted);
  }

  td.code {
    padding-right: 0;
  }

  i {
    display: inline-block;
    width: calc(max(2px, var(--length) * min(100% - 52px, 90px)));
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

  @container (width < 520px) {
    i {
      display: none;
    }

    th.share,
    td.share {
      padding-left: var(--s3);
    }
  }

  /* Where there is no room for all, whole counts matter more than their shares. */
  @container (width < 560px) {
    .share.crowded {
      display: none;
    }
  }

  @container (width < 400px) {
    .share,
    .meaning,
    .uses {
      display: none;
    }

    th.code {
      width: auto;
    }

    th:is(.bits, .digits) {
      --heading: 66px;
    }
  }
</style>
