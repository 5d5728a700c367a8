<script lang="ts">
  import { FileUp, TriangleAlert, Undo2, X } from '@lucide/svelte';
  import { tick } from 'svelte';
  import { LIMITS } from '../../shared/textbook/limits';
  import { symbolInGrid } from '../../shared/textbook/symbols/symbol-cell';
  import type { GridRow } from '../../shared/views/text-request';
  import { ROLE_OF } from '../../shared/import/roles';
  import type { Importer } from '../import/importer.svelte';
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
    importer: Importer;
  }

  let { grid, fault, clashing, onundo, importer }: Props = $props();

  const ROW_HEIGHT = 28;
  const view = new VirtualRows(() => grid.rows.length + 1, ROW_HEIGHT, ROW_HEIGHT);
  const VALUE_FIELDS = {
    weights: ['Weight', '12, 0.25, 25%, 1/4'],
    codes: ['Code', '0110'],
    lengths: ['Length', '3, or 0 if unused'],
  } as const;
  const title = $derived(`Your ${grid.kind}`);
  const fields: [keyof GridRow, string, string][] = $derived([
    ['symbol', 'Symbol', 'a, space, a1'],
    [ROLE_OF[grid.kind], ...VALUE_FIELDS[grid.kind]],
  ]);
  const message = $derived(importer.refused?.rows === grid.rows ? importer.refused.message : fault);
  const faultyRow = $derived(Number(/^Row (\d+):/.exec(fault ?? '')?.[1]) - 1);

  /** A column of values goes down from the cell. A table replaces the rows, or from the blank row follows them. */
  function onpaste(event: ClipboardEvent, index: number, field: keyof GridRow): void {
    const text = event.clipboardData?.getData('text/plain') ?? '';
    const lines = text.trim().split(/\r\n|\r|\n/, LIMITS.tableRows + 1);
    const isOneValue = (line: string): boolean =>
      /^[\d.,/%]*( %)?$/.test(line) || (field === 'code' && /^[01 ]+$/.test(line));
    const isOneSymbol = (line: string): boolean => /^(.|[^\s,;:=|&]*)$/u.test(line);
    const fits = lines.every((line) => (field === 'symbol' ? isOneSymbol : isOneValue)(line.trim()));
    // Values with no symbols to stand beside are a table of their own.
    const isTable =
      !fits ||
      lines.length > LIMITS.tableRows ||
      (lines.length > 1 &&
        grid.rows.length === 0 &&
        lines.every((line) => isOneValue(line.trim())) &&
        field !== 'symbol');
    if (lines.length === 1 && (fits || !/[\s=:,;&].*\d|\d\s/.test(lines[0].slice(0, 200)))) return;
    event.preventDefault();
    if (isTable) void importer.paste(grid.kind, text, index > 0 && index === grid.rows.length);
    else grid.fill(index, field, lines);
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
    <button class="quiet" onclick={() => importer.chooseFile(grid.kind)}>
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
