<script lang="ts">
  import { Shuffle, Type } from '@lucide/svelte';
  import { KIND_TITLES, KINDS, LEVEL_TITLES, LEVELS } from '../../shared/practice/choices';
  import { codeOf } from '../../shared/practice/question';
  import type { CodeRow } from '../../shared/views/code-view';
  import type { Practice } from './practice.svelte';

  let { practice, textRows }: { practice: Practice; textRows: () => CodeRow[] } = $props();

  const { kind, id } = $derived(practice.question);
  let typed = $derived(id ? codeOf(id) : '');

  function onsubmit(event: SubmitEvent): void {
    event.preventDefault();
    practice.open(typed);
  }
</script>

<div class="choices">
  <select aria-label="Kind of question" bind:value={() => kind, (next) => practice.next(next)}>
    {#each KINDS as value (value)}<option {value}>{KIND_TITLES[value]}</option>{/each}
  </select>
  <select
    aria-label="Level"
    bind:value={() => id?.level ?? 0, (level) => level && practice.next(kind, level)}
  >
    {#each LEVELS as value (value)}<option {value}>
        Level {value}: {LEVEL_TITLES[value].toLowerCase()}
      </option>{/each}
    {#if !id}<option value={0}>From Text</option>{/if}
  </select>
  <button onclick={() => practice.next()}><Shuffle /> New exercise</button>
  <button
    class="quiet"
    title="Build the tree for the message or the weights in Text"
    onclick={() => practice.takeFromText(textRows())}
  >
    <Type /> Use what is in Text
  </button>
  <form class="push" {onsubmit}>
    <label title="Type another exercise's code and press Enter">
      <span class="muted">Exercise code</span>
      <input class="mono" type="text" maxlength="20" placeholder="none" bind:value={typed} />
    </label>
  </form>
</div>

<style>
  .choices,
  label {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: var(--s1) var(--s2);
  }

  input {
    width: 80px;
  }
</style>
