<script lang="ts">
  import { Eye, Footprints, Lightbulb } from '@lucide/svelte';
  import { tick } from 'svelte';
  import type { InText } from '../../shared/practice/from-text';
  import ExerciseBar from './ExerciseBar.svelte';
  import FeedbackLine from './FeedbackLine.svelte';
  import type { Practice } from './practice.svelte';
  import QuestionCard from './QuestionCard.svelte';

  let { practice, inText, onsteps }: { practice: Practice; inText: () => InText; onsteps: () => void } =
    $props();

  const { isSolved } = $derived(practice);

  async function onsubmit(form: HTMLFormElement): Promise<void> {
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
  <ExerciseBar {practice} {inText} />
  <QuestionCard attempt={practice} {onsubmit}>
    <FeedbackLine {practice} />
    <div class="actions">
      <button class="primary">{isSolved ? 'Next exercise' : 'Check'}</button>
      <button type="button" onclick={() => practice.hint()}><Lightbulb /> Hint</button>
      <button type="button" onclick={() => practice.show()}><Eye /> Show me</button>
      <button type="button" class="quiet push" onclick={onsteps}><Footprints /> Open in Steps</button>
    </div>
  </QuestionCard>
</div>

<style>
  .page {
    display: flex;
    flex-direction: column;
    gap: var(--gap);
    max-width: 1280px;
    min-height: 100%;
    margin: auto;
    padding: var(--margin);
  }

  .actions {
    display: flex;
    flex-wrap: wrap;
    gap: var(--s2);
  }
</style>
