<!-- The one card under the boxes that says how it came out: a failure, a difference, or the saving. -->
<script lang="ts">
  import { CircleCheck, Undo2 } from '@lucide/svelte';
  import { tableKindOf } from '../../../shared/document/rows';
  import Fault from '../../ui/Fault.svelte';
  import type { TextSession } from '../text-session.svelte';
  import { describeDifference } from './difference-words';
  import Summary from './Summary.svelte';

  let { session }: { session: TextSession } = $props();

  const { live } = $derived(session);
  /** The table shows its own faults. */
  const failure = $derived(tableKindOf(session.document) && live.tableFailure ? null : live.failure);
  const difference = $derived(live.shown && describeDifference(live.shown.view));

  function putBack(): void {
    session.act({ kind: 'follow-message' });
    session.wantCaret();
  }
</script>

{#if failure}
  <div class="card failure">
    <Fault message={failure.message + (failure.code === 'too-large' ? ' Files takes any size.' : '')} />
  </div>
{:else if difference}
  <section class="card" aria-label="Summary">
    <p class="title">{difference.headline}</p>
    <p class="muted" aria-live="polite">{difference.explanation}</p>
    <button title="Shows the right bits for your text. Undo brings yours back" onclick={putBack}>
      <Undo2 /> Put the bits back
    </button>
  </section>
{:else}
  {#if live.shown?.view.comparison}<p class="card title same" role="status">
      <CircleCheck /> These bits decode to exactly your text
    </p>{/if}
  <Summary {session} />
{/if}

<style>
  .card {
    flex: none;
  }

  .failure {
    border: 0;
  }

  .same {
    flex-direction: row;
    align-items: center;
    gap: var(--s2);
    padding: calc(var(--gap) - 2px) var(--inset);
    color: var(--good);
  }

  section {
    align-items: start;
    gap: calc(var(--gap) - 4px);
    padding: var(--inset);
  }

  .muted {
    overflow-wrap: anywhere;
    white-space: pre-wrap;
  }
</style>
