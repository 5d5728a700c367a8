<script lang="ts">
  import { Eye, Footprints, Lightbulb } from '@lucide/svelte';
  import { tick } from 'svelte';
  import { givenTable, promptOf } from '../../shared/practice/wording';
  import type { CodeRow } from '../../shared/views/code-view';
  import AnswerFields from './AnswerFields.svelte';
  import Builder from './Builder.svelte';
  import ExerciseBar from './ExerciseBar.svelte';
  import FeedbackLine from './FeedbackLine.svelte';
  import type { Practice } from './practice.svelte';

  let {
    practice,
    textRows,
    onsteps,
  }: { practice: Practice; textRows: () => CodeRow[]; onsteps: () => void } = $props();

  const { question } = $derived(practice);
  const isBuild = $derived(question.kind === 'build');
  /** The leaves show the weights. */
  const table = $derived(isBuild ? [] : givenTable(question));
  const isSolved = $derived(practice.feedback?.verdict === 'Right.');
  let form: HTMLFormElement;

  async function onsubmit(event: SubmitEvent): Promise<void> {
    event.preventDefault();
    if (isSolved) practice.next();
    else practice.check();
    await tick();
    if (isSolved) return;
    form
      .querySelector<HTMLElement>(practice.feedback ? '[aria-invalid="true"]' : '[aria-pressed], input')
      ?.focus();
  }
</script>

<div class="page">
  <ExerciseBar {practice} {textRows} />
  <form class="card" class:building={isBuild} aria-label="Exercise" bind:this={form} {onsubmit}>
    <h2>{promptOf(question)}</h2>
    {#if table.length > 0}
      <table aria-label="Given">
        <tbody>
          {#each table as [heading, ...cells] (heading)}
            <tr>
              <th scope="row">{heading}</th>
              {#each cells as cell, column (column)}<td class="mono">{cell}</td>{/each}
            </tr>
          {/each}
        </tbody>
      </table>
    {/if}
    {#key question}
      {#if isBuild}<Builder {practice} />{/if}
      <AnswerFields {practice} />
    {/key}
    <FeedbackLine {practice} />
    <div class="actions">
      <button class="primary">{isSolved ? 'Next exercise' : 'Check'}</button>
      <button type="button" onclick={() => practice.hint()}><Lightbulb /> Hint</button>
      <button type="button" onclick={() => practice.show()}><Eye /> Show me</button>
      <button type="button" class="quiet push" onclick={onsteps}><Footprints /> Open in Steps</button>
    </div>
  </form>
</div>

<style>
  .page {
    display: flex;
    flex-direction: column;
    gap: var(--s2);
    max-width: 1180px;
    min-height: 100%;
    margin: auto;
    padding: var(--s2) var(--s3) var(--s3);
  }

  form {
    gap: var(--s4);
    padding: var(--s4);
  }

  .building {
    flex: 1;
    gap: var(--s2);
    padding-block: var(--s3);
  }

  h2 {
    font-size: 16px;
    overflow-wrap: anywhere;
  }

  table {
    align-self: start;
    border-collapse: collapse;
    font-size: 14px;
  }

  th,
  td {
    padding: 6px var(--s3);
    border: 1px solid var(--border);
    text-align: center;
  }

  th {
    color: var(--muted);
    font-weight: 400;
    text-align: left;
  }

  .actions {
    display: flex;
    flex-wrap: wrap;
    gap: var(--s2);
  }

  @media (width < 620px) {
    th,
    td {
      padding: var(--s1);
      font-size: var(--small);
    }
  }
</style>
