<script lang="ts">
  import { ArrowLeft, Download } from '@lucide/svelte';
  import { plural } from '../../shared/units';
  import { ask } from '../app/bridge';
  import { notices } from '../app/notices.svelte';
  import MarkDetails from './MarkDetails.svelte';
  import type { Marking } from './marking.svelte';
  import MarksTable, { type Cell } from './MarksTable.svelte';

  let { marking, onclose }: { marking: Marking; onclose: () => void } = $props();

  const MOST_COPIES_LISTED = 5;
  const { copy, marks, handIns } = $derived(marking);
  /** The selected cell. It is derived from `marks` only so that it goes back to null when they change. */
  let chosen: Cell | null = $derived(marks && null);
  const unmarked = $derived(marks?.students.filter(({ score }) => score === null).length ?? 0);
  const choose = (isFolder: boolean): void => notices.watch(ask('class:choose-hand-ins', { isFolder }));
</script>

{#snippet adding(verb: string, style: string)}
  <button class={style} onclick={() => choose(false)}>{verb} hand-ins</button>
  <button class={style} onclick={() => choose(true)}>{verb} a folder</button>
{/snippet}

<div class="page">
  <div class="top">
    <button onclick={onclose}><ArrowLeft /> Practice</button>
    <h2 class="clipped">{copy?.assignment.title ?? 'Marking'}</h2>
    {#if marks}
      <span class="muted" role="status">
        {plural(marks.students.length - unmarked, 'hand-in')} marked{unmarked > 0
          ? `, ${unmarked} not marked`
          : ''}
      </span>
      <span class="push"></span>
      {@render adding('Add', 'quiet')}
      <button onclick={() => notices.watch(marking.save())}><Download /> Export CSV</button>
    {/if}
  </div>
  {#if copy && marks && handIns.length > 0}
    <section class="card" aria-label="Students">
      <div class="scroller"><MarksTable {marks} bind:chosen /></div>
      <p class="muted source">
        Marked by {copy.file ?? 'the assignment that you set in this app'}.
        <button onclick={() => notices.watch(marking.chooseCopy())}> Use another copy </button>
      </p>
    </section>
    <MarkDetails assignment={copy.assignment} {marks} bind:chosen />
  {:else}
    <div class="card empty">
      {#if handIns.length === 0}
        <p>Drop the class's hand-ins here, or a folder of them.</p>
        <p>{@render adding('Choose', '')}</p>
      {:else if copy}
        <p>Marking…</p>
      {:else}
        <p>
          To mark {handIns.length === 1 ? 'this file' : `these ${handIns.length} files`}, your own copy of the
          assignment is needed, since a student could have changed theirs.
        </p>
        <p>
          <button class="primary" onclick={() => notices.watch(marking.chooseCopy())}>
            Choose the assignment
          </button>
        </p>
        {#each marking.possibleCopies.slice(0, MOST_COPIES_LISTED) as read (read)}
          <p>
            <button onclick={() => notices.watch(marking.useCopy(read))}>
              <span class="clipped">{read.file} is my own copy</span>
            </button>
          </p>
        {/each}
      {/if}
    </div>
  {/if}
</div>

<style>
  .page {
    display: grid;
    grid-template: auto minmax(0, 1fr) / minmax(0, 3fr) minmax(0, 2fr);
    gap: var(--s2) var(--s3);
    height: 100%;
    padding: var(--s2) var(--s3) var(--s3);
  }

  .top {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: var(--s1) var(--s2);
  }

  .top,
  .empty {
    grid-column: 1 / -1;
  }

  .empty {
    display: grid;
    gap: var(--s3);
  }

  .empty button {
    max-width: 80vw;
    color: var(--text);
  }

  .empty button.primary {
    color: var(--on-accent);
  }

  .scroller {
    flex: 1;
    overflow: auto;
  }

  .source {
    padding: var(--s1) var(--s3);
    border-top: 1px solid var(--border);
    overflow-wrap: anywhere;
  }

  @media (width < 820px) {
    .page {
      grid-template: auto auto auto / minmax(0, 1fr);
      height: auto;
    }

    .scroller {
      flex: none;
      max-height: 50vh;
    }
  }
</style>
