<script lang="ts">
  import { FileUp, TriangleAlert, Undo2, X } from '@lucide/svelte';
  import { tick } from 'svelte';
  import { LIMITS } from '../../shared/textbook/limits';
  import { symbolInGrid } from '../../shared/textbook/symbol-cell';
  import type { GridRow } from '../../shared/views/text-request';
  import type { ImportedTable } from '../../shared/import/read-table';
  import { plural } from '../../shared/units';
  import { ask, messageOf } from '../app/bridge';
  import { notices } from '../app/notices.svelte';
  import Fault from '../ui/Fault.svelte';
  import IconButton from '../ui/IconButton.svelte';
  import { VirtualRows } from '../ui/virtual-rows.svelte';
  import VirtualTable from '../ui/VirtualTable.svelte';
  import type { Grid } from './grid.svelte';

  interface Props {
    grid: Grid;
    fault: string | null;
    /** The symbols whose codes clash. */
    clashing: Set<string>;
    /** Null when there is nothing to undo. */
    onundo: (() => void) | null;
    onimport: (table: ImportedTable) => void;
  }

  let { grid, fault, clashing, onundo, onimport }: Props = $props();

  const ROW_HEIGHT = 28;
  const view = new VirtualRows(() => grid.rows.length + 1, ROW_HEIGHT, ROW_HEIGHT);
  const title = $derived(grid.kind === 'weights' ? 'Your weights' : 'Your codes');
  const fields: [keyof GridRow, string, string][] = $derived([
    ['symbol', 'Symbol', 'a, space, a1'],
    grid.kind === 'weights' ? ['weight', 'Weight', '12, 0.25, 25%, 1/4'] : ['code', 'Code', '0110'],
  ]);
  /** Belongs to the rows that it left alone, and goes when they change. */
  let refused = $state.raw<{ rows: GridRow[]; message: string } | null>(null);
  const message = $derived(refused?.rows === grid.rows ? refused.message : fault);
  const faultyRow = $derived(Number(/^Row (\d+):/.exec(fault ?? '')?.[1]) - 1);

  async function take(reading: Promise<ImportedTable | null>, verb: string, isAdded = false): Promise<void> {
    try {
      const table = await reading;
      if (!table) return;
      if (isAdded) grid.append(table.entries);
      else onimport(table);
      const outcome = `${verb} ${plural(table.entries.length, 'row')}${isAdded ? ' below the others' : ''}.`;
      notices.tell([outcome, ...table.notes].join(' '));
    } catch (error) {
      notices.dismiss();
      refused = { rows: grid.rows, message: `Nothing was ${verb.toLowerCase()}. ${messageOf(error)}` };
    }
  }

  /** A column of values goes down from the cell. A table replaces the rows, or from the blank row follows them. */
  function onpaste(event: ClipboardEvent, index: number, field: keyof GridRow): void {
    const text = event.clipboardData?.getData('text/plain') ?? '';
    const lines = text.trim().split(/\r\n|\r|\n/, LIMITS.tableRows + 1);
    const isColumn = lines.every((line) =>
      (field === 'symbol' ? /^(.|[^\s,;:=|]*)$/u : /^[\d.,/% ]*$/).test(line.trim()),
    );
    if (lines.length === 1 && (isColumn || !/\t|.[=:]./.test(text))) return;
    event.preventDefault();
    if (isColumn) grid.fill(index, field, lines);
    else
      void take(
        ask('table:paste', { kind: grid.kind, text }),
        'Pasted',
        index > 0 && index === grid.rows.length,
      );
  }

  async function onkeydown(
    event: KeyboardEvent & { currentTarget: HTMLElement },
    index: number,
    label: string,
  ): Promise<void> {
    const next = index + ({ Enter: 1, ArrowDown: 1, ArrowUp: -1 }[event.key] ?? NaN);
    if (!(next >= 0 && next <= grid.rows.length)) return;
    event.preventDefault();
    const body = event.currentTarget.closest('tbody');
    // Enter on a finished row starts the next one from its symbol.
    const column = event.key === 'Enter' && next === grid.rows.length ? 'Symbol' : label;
    view.reveal(next);
    await tick();
    body?.querySelector<HTMLInputElement>(`[aria-label="${column} ${next + 1}"]`)?.select();
  }
</script>

<section class="card" aria-label={title}>
  <div class="bar">
    <h2>{title}</h2>
    <span class="muted clipped hint">Type or paste</span>
    <IconButton icon={Undo2} label="Undo" disabled={!onundo} onclick={onundo} />
    <button class="quiet" onclick={() => grid.clear()}>Clear</button>
    <button class="quiet" onclick={() => take(ask('table:import', { kind: grid.kind }), 'Imported')}>
      <FileUp /> Import
    </button>
  </div>
  <VirtualTable label={title} count={grid.rows.length + 1} rows={view}>
    {#snippet header()}
      <th class="narrow">Row</th>
      {#each fields as [field, label] (field)}<th>{label}</th>{/each}
      <th class="narrow"><span class="spoken-only">Remove</span></th>
    {/snippet}
    {#snippet row(index: number)}
      {@const isClashing = clashing.has(symbolInGrid(grid.row(index).symbol))}
      <tr aria-rowindex={index + 2} class:clashing={isClashing}>
        <td class="muted">
          <span class="number">
            {index + 1}
            {#if isClashing}<TriangleAlert role="img" aria-label="Its code clashes with another" />{/if}
          </span>
        </td>
        {#each fields as [field, label, example] (field)}
          <td class="cell">
            <input
              class="mono"
              aria-label="{label} {index + 1}"
              aria-invalid={index === faultyRow || (isClashing && field === 'code')}
              placeholder={index === grid.rows.length ? example : ''}
              value={grid.row(index)[field]}
              oninput={(event) => grid.fill(index, field, [event.currentTarget.value])}
              onpaste={(event) => onpaste(event, index, field)}
              onkeydown={(event) => onkeydown(event, index, label)}
            />
          </td>
        {/each}
        <td class="cell">
          {#if index < grid.rows.length}<IconButton
              icon={X}
              tabindex={-1}
              label="Remove row {index + 1}"
              onclick={() => grid.remove(index)}
            />{/if}
        </td>
      </tr>
    {/snippet}
  </VirtualTable>
  {#if message}<Fault {message} />{/if}
</section>

<style>
  section {
    flex: 1.6 1 178px;
    min-height: 94px;
  }

  .hint {
    flex: 1 1 0;
  }

  th.narrow {
    width: 62px;
  }

  th.narrow:last-child {
    width: 36px;
  }

  tr td.cell {
    --control: 24px;
    padding: 0 var(--s1);
    color: var(--muted);
  }

  td.cell :global(button) {
    display: flex;
  }

  input {
    width: 100%;
    height: 24px;
    padding: 0 var(--s2);
    border: 1px solid var(--border);
    border-radius: 4px;
    background: none;
    color: var(--text);
    font-family: var(--mono);
  }

  input::placeholder {
    color: var(--muted);
    font-size: 11px;
    font-style: italic;
  }

  .number {
    display: flex;
    align-items: center;
    justify-content: space-between;
    margin-right: calc(-1 * var(--s2));
  }

  .clashing .number {
    color: var(--bad);
  }

  .clashing input[aria-invalid='true'] {
    background: var(--bad-soft);
  }

  input[aria-invalid='true'] {
    border-color: var(--bad);
  }
</style>
