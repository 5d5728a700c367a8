<script lang="ts">
  import { KIND_TITLES, KINDS, LEVELS, type Kind, type Level } from '../../shared/practice/choices';
  import type { Homework, Progress } from '../../shared/practice/progress';
  import { readExerciseCode } from '../../shared/practice/question';
  import { completeAnswers } from '../classwork/homework.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import type { Practice } from './practice.svelte';

  let {
    practice,
    onresume,
    onclose,
  }: { practice: Practice; onresume: (homework: Homework) => void; onclose: () => void } = $props();

  const results = $derived(
    Object.entries(practice.progress.results).map(([code, result]) => ({
      ...readExerciseCode(code)!,
      result,
    })),
  );
  let cleared: Progress['results'] | null = $state.raw(null);

  function tally(kind: Kind, level: Level): string {
    const tried = results.filter((one) => one.kind === kind && one.level === level);
    return tried.length === 0
      ? '–'
      : `${tried.filter(({ result }) => result === 'solved').length} of ${tried.length}`;
  }

  function clearOrRestore(): void {
    const before = practice.progress.results;
    practice.change({ results: cleared ?? {} });
    cleared = cleared ? null : before;
  }
</script>

<Dialog title="Progress" {onclose} isNarrow>
  <div>
    <table aria-label="Solved, of those tried">
      <thead>
        <tr>
          <th>Solved, of those tried</th>
          {#each LEVELS as level (level)}<th>Level {level}</th>{/each}
        </tr>
      </thead>
      <tbody>
        {#each KINDS as kind (kind)}
          <tr>
            <th scope="row">{KIND_TITLES[kind]}</th>
            {#each LEVELS as level (level)}<td>{tally(kind, level)}</td>{/each}
          </tr>
        {/each}
      </tbody>
    </table>
    <p class="muted">
      After Show me or Open in Steps, an exercise counts as tried but not solved. This is kept on this
      computer only.
    </p>
    <button disabled={!cleared && results.length === 0} onclick={clearOrRestore}>
      {cleared ? 'Undo clearing' : 'Clear progress'}
    </button>
    {#if practice.progress.homework.length > 0}<h3>Your homework</h3>{/if}
    {#each practice.progress.homework as homework (homework)}
      <button onclick={() => (onresume(homework), onclose())}>
        <span class="clipped">{[homework.assignment.title, homework.name].filter(Boolean).join(', ')}</span>
        <span class="muted">
          {completeAnswers(homework).filter(Boolean).length} of {homework.work.length} answered
        </span>
      </button>
    {/each}
  </div>
</Dialog>

<style>
  div {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: var(--s3);
    padding: var(--s4);
    overflow-y: auto;
  }

  table {
    border-collapse: collapse;
  }

  th,
  td {
    padding: 6px 0;
    border-bottom: 1px solid var(--border);
    font-weight: 400;
    text-align: right;
  }

  thead {
    color: var(--muted);
  }

  th:first-child {
    text-align: left;
  }

  button {
    justify-self: start;
    max-width: 100%;
  }
</style>
