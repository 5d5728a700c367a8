<script lang="ts">
  import CodeTable from '../table/CodeTable.svelte';
  import { columnsFor } from '../table/columns';
  import ExportMenu from '../table/ExportMenu.svelte';
  import Segments from '../ui/Segments.svelte';
  import BlockChart from './BlockChart.svelte';
  import StatisticsList from './StatisticsList.svelte';
  import type { TextSession } from './text-session.svelte';

  let { session, nothingYet, hidden }: { session: TextSession; nothingYet: string; hidden: boolean } =
    $props();

  type Tab = 'table' | 'statistics' | 'blocks';

  let wanted: Tab = $state('table');
  const shown = $derived(session.live.shown?.view.rows.length ? session.live.shown : null);
  const tabs = $derived({
    table: 'Table',
    statistics: 'Statistics',
    ...(shown?.view.curve && { blocks: 'Blocks' }),
  } as Record<Tab, string>);
  const figures: Tab = $derived(wanted in tabs ? wanted : 'table');
  const highlight = $derived(session.highlight);
</script>

<section class="card" aria-label="Table and statistics" {hidden}>
  <div class="bar tabs">
    <Segments role="tab" label="Figures" options={tabs} bind:value={() => figures, (tab) => (wanted = tab)} />
    <span class="push">
      <ExportMenu
        what="table"
        request={() => session.request()}
        hasBits
        isAdaptive={shown?.view.figures.isAdaptive}
        disabled={!shown}
      />
    </span>
  </div>
  {#if !shown}
    <p class="empty">The code table appears {nothingYet}.</p>
  {:else if figures === 'table'}
    <CodeTable rows={shown.view.rows} {highlight} columns={columnsFor(shown.view.figures)} />
  {:else if figures === 'blocks' && shown.view.curve}
    <BlockChart
      curve={shown.view.curve}
      chosen={shown.request.options.block}
      unit={shown.view.figures.unit}
    />
  {:else}
    <StatisticsList view={shown.view} />
  {/if}
</section>
