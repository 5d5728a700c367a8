<script lang="ts">
  import { CircleCheck, CircleMinus, CircleX, Info } from '@lucide/svelte';
  import { isFilled } from '../../../shared/document/rows';
  import { describeCheck } from './check-words';
  import type { TextSession } from '../text-session.svelte';

  let { session }: { session: TextSession } = $props();

  const ICONS = { good: CircleCheck, bad: CircleX, plain: CircleMinus, note: Info };
  const { check, weights } = $derived(session.document);
  const { heading, tone, lines } = $derived(
    describeCheck(session.live.shown?.view ?? null, session.document),
  );
  /** Weights that the document has, but that are not in the Weight column. */
  const otherWeights = $derived(
    check.by === 'held'
      ? isFilled(weights.rows, 'weight') && {
          by: 'weights' as const,
          label: 'Show your weights',
          name: 'your weights',
        }
      : check.held && { by: 'held' as const, label: 'Show the other weights', name: check.held.name },
  );
</script>

<section class="card" aria-label="Check">
  <div class="bar">
    <h2 class="title {tone}">{heading}</h2>
    {#if otherWeights}
      {@const { by, label, name } = otherWeights}
      <button
        class="push"
        title="Fill the Weight column from {name}"
        onclick={() => session.act({ kind: 'choose-weight-column', by })}
      >
        {label}
      </button>
    {/if}
  </div>
  <ul aria-live="polite">
    {#each lines as line (line.sentence)}
      {@const Icon = ICONS[line.tone]}
      <li class:aside={line.isAside}><span class={line.tone}><Icon /></span> {line.sentence}</li>
    {/each}
  </ul>
</section>

<style>
  section {
    flex: none;
  }

  .bar {
    min-height: 0;
    padding-top: calc(var(--gap) - 2px);
  }

  li {
    display: flex;
    gap: var(--s2);
    padding: 0 var(--inset) 2px;
    font-size: var(--small);
    overflow-wrap: anywhere;
  }

  li:last-child {
    padding-bottom: calc(var(--gap) - 2px);
  }

  @media (height < 700px) {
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
