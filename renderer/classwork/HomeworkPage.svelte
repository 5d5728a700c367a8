<script lang="ts">
  import { tick } from 'svelte';
  import { isAnswered } from '../../shared/practice/class/answers';
  import { LONGEST_NAME } from '../../shared/practice/schemas';
  import { notices } from '../app/notices.svelte';
  import QuestionCard from '../practice/QuestionCard.svelte';
  import { completeAnswers, type HomeworkDesk } from './homework.svelte';

  let { desk }: { desk: HomeworkDesk } = $props();

  const { assignment, name, work, place } = $derived(desk.current);
  const isLast = $derived(place === work.length - 1);
  const complete = $derived(completeAnswers(desk.current));
  let nameField: HTMLInputElement;

  async function goOn(form: HTMLFormElement): Promise<void> {
    if (isLast) return nameField.form!.requestSubmit();
    desk.change({ place: place + 1 });
    await tick();
    form.querySelector<HTMLElement>('[aria-pressed], input')?.focus();
  }
</script>

<div class="page">
  <form
    class="row"
    aria-label="Hand in"
    onsubmit={(event) => (event.preventDefault(), notices.watch(desk.saveHandIn()))}
  >
    <h2 class="clipped" title={assignment.title}>{assignment.title}</h2>
    <label class="row push">
      Your name
      <input
        type="text"
        required
        pattern=".*\S.*"
        maxlength={LONGEST_NAME}
        autocomplete="name"
        bind:this={nameField}
        bind:value={() => name, (name) => desk.change({ name })}
      />
    </label>
    <button>Save hand-in</button>
    <button type="button" class="quiet" onclick={() => desk.leave()}>Back to practice</button>
  </form>
  <nav class="row" aria-label="Questions">
    {#each complete as isComplete, at (at)}
      <button
        aria-current={at === place}
        aria-label="Question {at + 1}{isComplete ? ', answered' : ''}"
        class:answered={isComplete}
        onclick={() => desk.change({ place: at })}
      >
        {at + 1}
      </button>
    {/each}
    <span class="muted">
      {complete.filter(Boolean).length} of {work.length} answered
    </span>
  </nav>
  <QuestionCard attempt={desk} onsubmit={goOn}>
    <div class="row">
      <button class="primary">{isLast ? 'Finish and save' : 'Next question'}</button>
      <span class="muted">
        {#if desk.question.kind === 'build'}The tree is your working. Only the codes are handed in.{/if}
        {#if desk.question.kind === 'length'}Give an average to two decimal places, and a saving to a whole
          percent or better.{/if}
        {#if isAnswered(work[place].answer) && !complete[place]}This answer is incomplete or mistyped so far.{/if}
        Your answers are kept as you go.
      </span>
    </div>
  </QuestionCard>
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

  .row {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: var(--s1) var(--s2);
  }

  h2 {
    font-size: var(--title);
  }

  nav {
    column-gap: var(--s1);
  }

  nav button {
    min-width: 32px;
  }

  nav .answered,
  nav .answered:hover:enabled {
    background: var(--accent-soft);
    color: var(--accent);
    font-weight: 600;
  }

  nav [aria-current='true'] {
    border-color: var(--accent);
    box-shadow: inset 0 0 0 1px var(--accent);
  }
</style>
