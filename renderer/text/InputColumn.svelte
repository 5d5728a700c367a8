<script lang="ts">
  import GridEditor from '../grid/GridEditor.svelte';
  import Fault from '../ui/Fault.svelte';
  import Segments from '../ui/Segments.svelte';
  import Findings from './Findings.svelte';
  import MessageBox from './MessageBox.svelte';
  import Options from './Options.svelte';
  import Summary from './Summary.svelte';
  import type { SourceName } from '../../shared/textbook/applicable';
  import type { TextSession } from './text-session.svelte';

  let { session }: { session: TextSession } = $props();

  const SOURCES: Record<SourceName, string> = {
    text: 'From the text',
    weights: 'Your weights',
    codes: 'Your codes (check)',
    lengths: 'Your lengths',
    english: 'Preset: english',
    swing: 'Preset: swing',
  };

  const view = $derived(session.live.shown?.view ?? null);
  const failure = $derived(session.live.failure);
  const grid = $derived(session.grid);
  const gridFault = $derived(grid && failure?.code === 'bad-table' ? failure.message : null);
  const clashing = $derived(new Set(view?.rows.filter((row) => row.isClashing).map((row) => row.symbol)));
  const notes = $derived([
    ...(session.source === 'text' && session.direction === 'decode' && !view?.figures.isAdaptive
      ? ['Decoding uses the code of the text in Encode.']
      : []),
    ...(view?.notes ?? []),
  ]);
</script>

<div class="column">
  <div class="choices">
    <Segments
      role="radio"
      label="Direction"
      options={{ encode: 'Encode', decode: 'Decode' }}
      bind:value={() => session.direction, (direction) => void session.switchDirection(direction)}
    />
    <label>
      <span class="muted">Code</span>
      <select bind:value={() => session.source, (source) => void session.chooseSource(source)}>
        {#each Object.entries(SOURCES) as [source, name] (source)}<option value={source}>
            {name}
          </option>{/each}
      </select>
    </label>
  </div>
  {#each notes as note (note)}<p class="muted">{note}</p>{/each}
  {#if grid}
    {#key grid}
      <GridEditor
        {grid}
        {clashing}
        fault={gridFault}
        onundo={session.history.canUndo(grid) ? () => session.history.undoIn(grid) : null}
        importer={session.importer}
      />
    {/key}
  {/if}
  {#if session.source === 'codes'}<Findings {session} />{/if}
  <div class="boxes" class:crowded={grid}>
    <MessageBox {session} label="Text" />
    <MessageBox {session} label="Bits" />
  </div>
  <div class="outcome">
    {#if failure && !gridFault}
      <div class="card failure">
        <Fault message={failure.message + (failure.code === 'too-large' ? ' Files takes any size.' : '')} />
      </div>
    {:else}
      <Summary {view} />
    {/if}
  </div>
  <Options {session} />
</div>

<style>
  .column {
    display: flex;
    flex-direction: column;
    gap: var(--s2);
    padding: var(--s3);
    overflow-y: auto;
  }

  .choices {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    justify-content: space-between;
    gap: var(--s2);
  }

  p {
    padding: 0 var(--s1);
  }

  .boxes {
    display: flex;
    flex: 2 0 auto;
    flex-direction: column;
    gap: var(--s2);
  }

  /* A short window gives its height to the table, so that the column itself need not scroll. */
  @media (height < 740px) and (width >= 820px) {
    .crowded {
      display: grid;
      flex-grow: 0.3;
      grid-auto-rows: minmax(92px, auto);
      grid-template-columns: 1fr 1fr;
    }
  }

  /* The answer stays in view when the column is longer than the window. */
  .outcome {
    position: sticky;
    bottom: calc(-1 * var(--s3));
    z-index: 2;
    flex: none;
    margin: calc(-1 * var(--s1)) calc(-1 * var(--s3));
    padding: var(--s1) var(--s3);
    background: var(--page);
  }

  .failure {
    border: 0;
  }
</style>
