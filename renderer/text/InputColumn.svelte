<script lang="ts">
  import { tableKindOf } from '../../shared/document/rows';
  import type { SourceName } from '../../shared/textbook/applicable';
  import { PRESETS } from '../../shared/textbook/code/presets';
  import Fault from '../ui/Fault.svelte';
  import Segments from '../ui/Segments.svelte';
  import CheckCard from './CheckCard.svelte';
  import Summary from './figures/Summary.svelte';
  import MessageBox from './MessageBox.svelte';
  import Options from './Options.svelte';
  import type { TextSession } from './text-session.svelte';

  let { session }: { session: TextSession } = $props();

  const OWN_SOURCES: Partial<Record<SourceName, string>> = {
    text: 'From the text',
    weights: 'Your weights',
    codes: 'Your codes (check)',
    lengths: 'Your lengths',
  };

  const { source, direction, typed } = $derived(session.document);
  const view = $derived(session.live.shown?.view ?? null);
  /** The table shows its own faults. */
  const failure = $derived(
    tableKindOf({ source }) && session.live.tableFailure ? null : session.live.failure,
  );
  const notes = $derived([
    ...(source === 'text' &&
    direction === 'decode' &&
    typed.bits !== 'nothing' &&
    view?.rows.length &&
    !view.figures.isAdaptive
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
      bind:value={() => direction, (direction) => session.act({ kind: 'choose-direction', direction })}
    />
    <label>
      <span class="muted">Code</span>
      <select bind:value={() => source, (source) => void session.chooseSource(source)}>
        {#each Object.entries(OWN_SOURCES) as [value, name] (value)}<option {value}>{name}</option>{/each}
        <optgroup label="Ready-made, for A to Z">
          {#each Object.entries(PRESETS) as [value, { title }] (value)}<option {value}>{title}</option>{/each}
        </optgroup>
      </select>
    </label>
  </div>
  {#each notes as note (note)}<p class="muted">{note}</p>{/each}
  <div class="boxes">
    <MessageBox {session} box="message" />
    <MessageBox {session} box="bits" />
  </div>
  {#if source === 'codes'}<CheckCard {session} />{/if}
  <div class="outcome">
    {#if failure}
      <div class="card failure">
        <Fault message={failure.message + (failure.code === 'too-large' ? ' Files takes any size.' : '')} />
      </div>
    {:else}
      <Summary {view} onworking={() => (session.figuresTab = 'working')} />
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
