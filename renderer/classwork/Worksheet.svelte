<!-- The dialog in which a teacher chooses questions, and then prints them or sets them as homework. -->
<script lang="ts">
  import { Shuffle } from '@lucide/svelte';
  import { untrack } from 'svelte';
  import {
    KIND_TITLES,
    KINDS,
    LARGEST_SEED,
    LEVEL_TITLES,
    LEVELS,
    MOST_COPIES,
    MOST_QUESTIONS,
    type SheetPart,
  } from '../../shared/practice/choices';
  import { createAssignment, USUAL_TITLE, type Assignment } from '../../shared/practice/class/assignment';
  import type { InText } from '../../shared/practice/from-text';
  import { PAPERS, type SheetChoice } from '../../shared/practice/progress';
  import { LONGEST_NAME } from '../../shared/practice/schemas';
  import { questionsFor, randomSheetNumber } from '../../shared/practice/sheet';
  import { ask, canAsk, messageOf, offers } from '../app/bridge';
  import { linkAdvice } from '../app/links';
  import type { Practice } from '../practice/practice.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import Fault from '../ui/Fault.svelte';
  import IconButton from '../ui/IconButton.svelte';
  import OwnQuestions from './OwnQuestions.svelte';

  interface Props {
    practice: Practice;
    inText: () => InText;
    onmark: () => void;
    onclose: () => void;
  }

  let { practice, inText, onmark, onclose }: Props = $props();

  const paper = /-(US|CA|MX|PH)$/.test(navigator.language) ? 'Letter' : 'A4';
  const initial: SheetChoice = untrack(() => practice.progress.sheet) ?? {
    seed: randomSheetNumber(),
    count: 10,
    level: 2,
    kinds: [...KINDS],
    paper,
    own: [],
    copies: 1,
    showsCodes: true,
    title: '',
  };
  const sheet: SheetChoice = $state(structuredClone(initial));
  const verb = offers.savesPdf ? 'Save' : 'Print';
  let form: HTMLFormElement;
  let status = $state('');
  let errorMessage = $state('');

  /** Stores the choices, since the user closes the dialog to enter each question of their own in Text. */
  function keep(): void {
    const isValid = sheet.kinds.length > 0 && form.checkValidity();
    practice.change({
      sheet: $state.snapshot(isValid ? sheet : { ...(practice.progress.sheet ?? initial), own: sheet.own }),
    });
  }

  /** Runs `work` if the choices are valid, and shows the message that it returns or the error that it throws. */
  async function withChoices(work: (chosen: SheetChoice) => Promise<string | null>): Promise<void> {
    status = '';
    errorMessage =
      sheet.kinds.length === 0
        ? 'Choose at least one kind of question.'
        : sheet.count === 0 && sheet.own.length === 0
          ? 'There are no questions yet.'
          : '';
    if (errorMessage || !form.reportValidity()) return;
    keep();
    try {
      status = (await work($state.snapshot(sheet))) ?? '';
    } catch (error) {
      errorMessage = messageOf(error);
    }
  }

  const print = (part: SheetPart): Promise<void> =>
    withChoices(async (sheet) => {
      const saved = await ask('practice:save-sheet', { sheet, part });
      return saved && `Saved ${saved.name}`;
    });

  /** Makes the assignment and hands it to `send`. Once it is sent, a copy is stored to mark the hand-ins against. */
  const setHomework = (send: (assignment: Assignment) => Promise<string | null>): Promise<void> =>
    withChoices(async (sheet) => {
      const assignment = createAssignment(questionsFor(sheet), sheet.title);
      const outcome = await send(assignment);
      const others = practice.progress.assignmentsSet.filter(({ id }) => id !== assignment.id);
      if (outcome) practice.change({ assignmentsSet: [assignment, ...others] });
      return outcome;
    });

  async function saveAssignment(assignment: Assignment): Promise<string | null> {
    const saved = await ask('class:save-assignment', { assignment });
    return saved && `Saved ${saved.name}. Students open it in this app, and send back a hand-in.`;
  }

  async function copyLink(assignment: Assignment): Promise<string> {
    const text = await ask('page:link', { assignment });
    await ask('app:copy', { text });
    return `Copied a link to the assignment. ${linkAdvice(text)}`;
  }
</script>

<Dialog title="Worksheet or homework" {onclose}>
  <form bind:this={form} onchange={keep} onsubmit={(event) => (event.preventDefault(), print('questions'))}>
    <section aria-label="Generated questions">
      <h3>Generated questions</h3>
      <span id="kinds">Kinds</span>
      <div class="stack" role="group" aria-labelledby="kinds">
        {#each KINDS as value (value)}
          <label><input type="checkbox" {value} bind:group={sheet.kinds} /> {KIND_TITLES[value]}</label>
        {/each}
      </div>
      <label for="level">Level</label>
      <select id="level" bind:value={sheet.level}>
        {#each LEVELS as value (value)}<option {value}>
            {value}: {LEVEL_TITLES[value].toLowerCase()}
          </option>{/each}
      </select>
      <label for="count">Questions</label>
      <input id="count" type="number" required min="0" max={MOST_QUESTIONS} bind:value={sheet.count} />
      <label for="seed">Sheet number</label>
      <div class="row">
        <input id="seed" type="number" required min="0" max={LARGEST_SEED} bind:value={sheet.seed} />
        <IconButton
          icon={Shuffle}
          type="button"
          label="Another sheet"
          onclick={() => (sheet.seed = randomSheetNumber())}
        />
      </div>
      <h3>Your own questions</h3>
      <div class="stack wide">
        <OwnQuestions {inText} bind:own={() => sheet.own, (own) => ((sheet.own = own), keep())} />
      </div>
    </section>
    <section aria-label="What to make">
      <h3>On paper</h3>
      <label for="copies">Different sheets</label>
      <input id="copies" type="number" required min="1" max={MOST_COPIES} bind:value={sheet.copies} />
      <label for="paper">Paper</label>
      <select id="paper" bind:value={sheet.paper}>
        {#each PAPERS as value (value)}<option>{value}</option>{/each}
      </select>
      <label class="wide">
        <input type="checkbox" bind:checked={sheet.showsCodes} /> Print exercise codes, which lead to the answers
      </label>
      <div class="row wide">
        <button class="primary">{verb} {sheet.copies > 1 ? 'class set' : 'worksheet'}</button>
        <button type="button" onclick={() => print('key')}>{verb} answer key</button>
      </div>
      <p class="muted wide">
        The same choices always give the same sheets and key.{offers.savesPdf ? ' Each is one PDF.' : ''}
      </p>
      <h3>As homework</h3>
      <label for="title">Title</label>
      <input
        id="title"
        type="text"
        maxlength={LONGEST_NAME}
        placeholder={USUAL_TITLE}
        bind:value={sheet.title}
        onkeydown={(event) => event.key === 'Enter' && (event.preventDefault(), setHomework(saveAssignment))}
      />
      <div class="row wide">
        <button type="button" onclick={() => setHomework(saveAssignment)}>Save assignment</button>
        {#if canAsk('page:link')}<button type="button" onclick={() => setHomework(copyLink)}>
            Copy link
          </button>{/if}
        <button type="button" onclick={onmark}>Mark hand-ins</button>
      </div>
      <p class="muted wide">All get the same questions. The app can solve them, so this is not for exams.</p>
    </section>
  </form>
  <p class="status" role="status">{status}</p>
  {#if errorMessage}<Fault message={errorMessage} />{/if}
</Dialog>

<style>
  form {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(min(300px, 100%), 1fr));
    align-items: start;
    gap: var(--s4) var(--s5);
    padding: var(--s3) var(--s4) 0;
    overflow-y: auto;
  }

  section {
    display: grid;
    grid-template-columns: auto minmax(0, 1fr);
    place-items: baseline start;
    gap: var(--s2) var(--s4);
  }

  h3,
  .wide {
    grid-column: 1 / -1;
    width: 100%;
  }

  h3:not(:first-child) {
    padding-top: var(--s2);
    border-top: 1px solid var(--border);
  }

  .stack {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: var(--s1);
  }

  .row {
    display: flex;
    flex-wrap: wrap;
    gap: var(--s2);
  }

  select,
  input[type='number'] {
    width: 140px;
  }

  #title {
    width: 100%;
  }

  input[type='checkbox'] {
    margin: 0 var(--s1) 0 0;
    vertical-align: -2px;
  }

  .status {
    flex: none;
    min-height: calc(1lh + 2 * var(--s2));
    padding: var(--s2) var(--s4);
    overflow-wrap: anywhere;
  }
</style>
