<!-- The one card under the boxes that says how it came out: a failure, a difference, or the saving. -->
<script lang="ts">
  import { Undo2 } from '@lucide/svelte';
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
    <button onclick={putBack}><Undo2 /> Put the bits back</button>
  </section>
{:else}
  <Summary {session} />
{/if}

<style>
  .card {
    flex: none;
  }

  .failure {
    border: 0;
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
