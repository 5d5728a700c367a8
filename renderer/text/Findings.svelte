<script lang="ts">
  import { CircleCheck, CircleMinus, CircleX } from '@lucide/svelte';
  import { isRight, type Finding } from '../../shared/textbook/verdict';

  let { findings, against = $bindable() }: { findings: Finding[] | null; against: 'text' | 'weights' } =
    $props();

  const headline = $derived(
    !findings ? 'Check' : !isRight(findings) ? 'Not right' : findings[2].holds ? 'Right' : 'A valid code',
  );
</script>

<section class="card" aria-label="Check">
  <div class="bar">
    <h2 class:good={findings && isRight(findings)} class:bad={findings && !isRight(findings)}>{headline}</h2>
    <label class="push">
      <span class="muted">Check against</span>
      <select bind:value={against}>
        <option value="text">the text</option>
        <option value="weights">your weights</option>
      </select>
    </label>
  </div>
  <ul aria-live="polite">
    {#each findings ?? [] as { topic, holds, sentence } (topic)}
      <li>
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
