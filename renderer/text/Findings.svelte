<script lang="ts">
  import { CircleCheck, CircleMinus, CircleX } from '@lucide/svelte';
  import { LETTERS_NAME } from '../../shared/textbook/code/presets';
  import { isRight } from '../../shared/textbook/check/verdict';
  import { notices } from '../app/notices.svelte';
  import type { Check } from './check-goal';
  import type { TextSession } from './text-session.svelte';

  let { session }: { session: TextSession } = $props();

  const view = $derived(session.live.shown?.view);
  const findings = $derived(view?.findings ?? null);
  const isWrong = $derived(findings !== null && !isRight(findings));
  const isOptimal = $derived(findings?.[2].holds === true);
  // Once codes clash, the clash is all that there is to mend, and the grid needs the room.
  const shown = $derived(findings?.[0].holds === false ? findings.slice(0, 2) : (findings ?? []));
  const { check } = $derived(session);
  const offersMessage = $derived(
    session.input.doc.length > 0 && !(check.by === 'held' && view?.figures.areOne),
  );

  function choose(by: Check['by'] | 'message'): void {
    if (by === 'message') notices.watch(session.checkByMessage());
    else session.check = { ...check, by, isChosen: true };
  }
</script>

<section class="card" aria-label="Check">
  <div class="bar">
    <h2 class:good={isOptimal} class:bad={isWrong}>
      {!findings ? 'Check' : isWrong ? 'Not right' : isOptimal ? 'Right' : 'A valid code'}
    </h2>
    <label class="push">
      <span class="muted">Check against</span>
      <select bind:value={() => check.by, choose}>
        <option value="nothing">nothing</option>
        {#if check.held}<option value="held">{check.held.name}</option>{/if}
        {#if offersMessage}<option value="message">the text now in the box</option>{/if}
        <option value="weights">your weights</option>
        <option value="english">{LETTERS_NAME}</option>
      </select>
    </label>
  </div>
  <ul aria-live="polite">
    {#each shown as { topic, holds, sentence } (topic)}
      <li class:aside={topic === 'complete' && shown.length === 2}>
        <span class:good={holds} class:bad={holds === false && topic !== 'complete'}>
          {#if holds}<CircleCheck />{:else if holds === false && topic !== 'complete'}<CircleX
            />{:else}<CircleMinus />{/if}
        </span>
        {sentence}
      </li>
    {/each}
  </ul>
</section>

<style>
  section {
    flex: none;
  }

  .bar {
    flex-wrap: nowrap;
    white-space: nowrap;
  }

  label {
    display: flex;
    align-items: center;
    gap: var(--s1);
    min-width: 0;
  }

  select {
    width: 190px;
    min-width: 0;
    text-overflow: ellipsis;
  }

  li {
    display: flex;
    gap: var(--s2);
    padding: 0 var(--s3) var(--s1);
    font-size: var(--small);
    overflow-wrap: anywhere;
  }

  li:last-child {
    padding-bottom: var(--s2);
  }

  @media (height < 680px) {
    .aside {
      display: none;
    }
  }

  li span {
    height: 17px;
    padding-top: 1px;
    color: var(--muted);
  }

  section .good {
    color: var(--good);
  }

  section .bad {
    color: var(--bad);
  }
</style>
