<script lang="ts">
  import { Shuffle } from '@lucide/svelte';
  import { untrack } from 'svelte';
  import {
    KIND_TITLES,
    KINDS,
    LARGEST_SEED,
    LEVEL_TITLES,
    LEVELS,
    MOST_QUESTIONS,
    type SheetPart,
  } from '../../shared/practice/choices';
  import { PAPERS, type SheetChoice } from '../../shared/practice/progress';
  import { NUMBERS } from '../../shared/practice/question';
  import { ask, messageOf, offers } from '../app/bridge';
  import Dialog from '../ui/Dialog.svelte';
  import Fault from '../ui/Fault.svelte';
  import IconButton from '../ui/IconButton.svelte';
  import type { Practice } from './practice.svelte';

  let { practice, onclose }: { practice: Practice; onclose: () => void } = $props();

  const newSeed = (): number => Math.floor(Math.random() * NUMBERS);
  const paper = /-(US|CA|MX|PH)$/.test(navigator.language) ? 'Letter' : 'A4';
  const sheet: SheetChoice = $state(
    untrack(() => structuredClone(practice.progress.sheet)) ?? {
      seed: newSeed(),
      count: 10,
      level: 2,
      kinds: [...KINDS],
      paper,
    },
  );
  const verb = offers.savesPdf ? 'Save' : 'Print';
  let form: HTMLFormElement;
  let status = $state('');
  let trouble = $state('');

  async function save(part: SheetPart): Promise<void> {
    status = '';
    trouble = sheet.kinds.length === 0 ? 'Choose at least one kind of question.' : '';
    if (trouble || !form.reportValidity()) return;
    const chosen = $state.snapshot(sheet);
    practice.change({ sheet: chosen });
    try {
      const saved = await ask('practice:save-sheet', { sheet: chosen, part });
      if (saved) status = `Saved ${saved.name}`;
    } catch (error) {
      trouble = messageOf(error);
    }
  }
</script>

<Dialog title="Worksheet" {onclose} isNarrow>
  <form bind:this={form} onsubmit={(event) => (event.preventDefault(), save('questions'))}>
    <span id="kinds">Kinds</span>
    <div class="kinds" role="group" aria-labelledby="kinds">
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
    <input id="count" type="number" required min="1" max={MOST_QUESTIONS} bind:value={sheet.count} />
    <label for="paper">Paper</label>
    <select id="paper" bind:value={sheet.paper}>
      {#each PAPERS as value (value)}<option>{value}</option>{/each}
    </select>
    <label for="seed">Sheet number</label>
    <div class="row">
      <input id="seed" type="number" required min="0" max={LARGEST_SEED} bind:value={sheet.seed} />
      <IconButton
        icon={Shuffle}
        type="button"
        label="Another sheet"
        onclick={() => (sheet.seed = newSeed())}
      />
    </div>
    <p class="muted wide">
      The same choices always give the same sheet, and its key.{offers.savesPdf ? ' Both are PDF files.' : ''}
    </p>
    <div class="row wide">
      <button class="primary">{verb} worksheet</button>
      <button type="button" onclick={() => save('key')}>{verb} answer key</button>
    </div>
    <p class="wide clipped" role="status">{status}</p>
  </form>
  {#if trouble}<Fault message={trouble} />{/if}
</Dialog>

<style>
  form {
    display: grid;
    grid-template-columns: auto 1fr;
    place-items: baseline start;
    gap: var(--s2) var(--s4);
    padding: var(--s4) var(--s4) var(--s2);
    overflow-y: auto;
  }

  .kinds {
    display: grid;
    gap: var(--s1);
  }

  .row {
    display: flex;
    flex-wrap: wrap;
    gap: var(--s2);
  }

  .wide {
    grid-column: 1 / -1;
    max-width: 100%;
    min-height: 1lh;
  }

  select,
  input[type='number'] {
    width: 150px;
  }

  input[type='checkbox'] {
    margin: 0 2px 0 0;
    vertical-align: -2px;
  }
</style>
