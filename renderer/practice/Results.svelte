<script lang="ts">
  import { KIND_TITLES, KINDS, LEVELS, type Kind, type Level } from '../../shared/practice/choices';
  import type { Progress } from '../../shared/practice/progress';
  import { readCode } from '../../shared/practice/question';
  import Dialog from '../ui/Dialog.svelte';
  import type { Practice } from './practice.svelte';

  let { practice, onclose }: { practice: Practice; onclose: () => void } = $props();

  const results = $derived(
    Object.entries(practice.progress.results).map(([code, result]) => ({ ...readCode(code)!, result })),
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
      After Show me, an exercise counts as tried but not solved. This is kept on this computer only.
    </p>
    <button disabled={!cleared && results.length === 0} onclick={clearOrRestore}>
      {cleared ? 'Undo clearing' : 'Clear progress'}
    </button>
  </div>
</Dialog>

<style>
  div {
    display: grid;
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
  }
</style>
