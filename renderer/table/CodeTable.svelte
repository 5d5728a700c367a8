<script lang="ts">
  import { ArrowDown, ArrowUp } from '@lucide/svelte';
  import { tick, untrack } from 'svelte';
  import type { CodeRow } from '../../shared/views/code-view';
  import { indexAfterKey } from '../ui/keys';
  import { VirtualRows } from '../ui/virtual-rows.svelte';
  import VirtualTable from '../ui/VirtualTable.svelte';
  import { cellText, COUNTED_COLUMNS, HEADINGS, type Column } from './columns';
  import type { Highlight } from './highlight.svelte';
  import { Sorting } from './sorting.svelte';

  let {
    rows,
    highlight,
    columns = COUNTED_COLUMNS,
  }: { rows: CodeRow[]; highlight: Highlight; columns?: Column[] } = $props();

  const ROW_HEIGHT = 26;
  const sorting = new Sorting();
  const virtualRows = new VirtualRows(() => rows.length, ROW_HEIGHT, ROW_HEIGHT);
  const order = $derived(sorting.order(rows));
  const largestShare = $derived(rows.reduce((most, { share }) => Math.max(most, share), 0));
  const isCrowded = $derived(columns.length > COUNTED_COLUMNS.length);
  const classOf = (column: Column): string[] => [
    column,
    isCrowded ? 'crowded' : columns.includes('meaning') ? 'explained' : '',
  ];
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
      <th class={classOf(column)} aria-sort={sorting.column === column ? sorting.way : undefined}>
        <button class="quiet" onclick={() => sorting.choose(column)}>
          {HEADINGS[column]}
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
          <td class="mono" class:named={name !== symbol} title={name}>{name}</td>
        {:else if column === 'meaning'}
          <td class="meaning" title={meaning}>{meaning}</td>
        {:else if column === 'share'}
          <td class={classOf(column)}>
            {#if largestShare > 0}
              <span class="share-bar">
                <span>{cellText(rows[order[index]], column)}</span><i style:--length={share / largestShare}
                ></i>
              </span>
            {/if}
          </td>
        {:else if column === 'code'}
          <td class="mono" title={code}>{code}</td>
        {:else if column === 'weight'}
          <td class={classOf(column)} title={writtenWeight}>{writtenWeight}</td>
        {:else}
          <td class={classOf(column)}>
            {cellText(rows[order[index]], column)}
          </td>
        {/if}
      {/each}
    </tr>
  {/snippet}
</VirtualTable>

<style>
  th button {
    height: 24px;
    margin: 0 calc(-1 * var(--s1));
    padding: 0 var(--s1);
    gap: 2px;
  }

  th button :global(.lucide) {
    width: 12px;
  }

  th:is(.count, .weight, .length, .uses, .bits, .digits),
  td:is(.count, .weight, .length, .uses, .bits, .digits) {
    padding-left: 0;
    text-align: right;
  }

  th.symbol {
    width: 19%;
    padding-right: 0;
  }

  th:is(.count, .weight, .length) {
    width: 15%;
  }

  th:is(.bits, .digits) {
    width: 17%;
  }

  th.share {
    width: 18%;
  }

  th.meaning {
    width: 38%;
  }

  th.explained:is(.symbol, .count, .bits, .digits) {
    width: 13%;
  }

  td.meaning {
    padding-right: 0;
  }

  th.uses {
    width: 20%;
  }

  /* A rule parts the code's columns from the message's. */
  .uses {
    box-shadow: inset 1px 0 var(--border);
  }

  th.crowded:is(.symbol, .weight, .length) {
    width: max(60px, 11cqw);
  }

  th.crowded:is(.share, .bits, .digits) {
    width: max(56px, 12cqw);
  }

  th.crowded.uses {
    width: 92px;
  }

  .crowded i {
    display: none;
  }

  .crowded.share {
    padding-left: 0;
    text-align: right;
  }

  .crowded .share-bar {
    justify-content: end;
    margin: 0;
  }

  tr.highlighted {
    background: var(--accent-soft);
  }

  .named {
    color: var(--muted);
    font-style: italic;
  }

  .share-bar {
    display: flex;
    align-items: center;
    gap: 6px;
    margin-right: calc(-1 * var(--s3));
  }

  .share-bar span {
    flex: none;
    width: 44px;
    text-align: right;
  }

  i {
    flex: 1;
    height: 6px;
    background: var(--accent);
    opacity: 0.7;
    scale: var(--length) 1;
    transform-origin: left;
  }

  /* On a phone, whole counts matter more than their shares. */
  @container (width < 380px) {
    .share {
      display: none;
    }

    th:is(.count, .weight, .bits, .digits):not(.crowded),
    th.explained:is(.symbol, .count, .bits, .digits) {
      width: 22%;
    }

    .meaning {
      display: none;
    }
  }
</style>
