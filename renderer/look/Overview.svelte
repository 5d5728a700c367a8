<script lang="ts">
  import { CircleCheck, CircleX, Info } from '@lucide/svelte';
  import { describeSavable, describeSpending, EXTRA_BITS, formatBits } from '../../shared/foreign/wording';
  import type { Finding } from '../../shared/foreign/description';
  import type { LookView } from '../../shared/views/look-view';
  import Bars from '../ui/Bars.svelte';
  import Fault from '../ui/Fault.svelte';

  let { view, isAlone }: { view: LookView; isAlone: boolean } = $props();

  const ICONS = { good: CircleCheck, bad: CircleX, plain: Info };
  const bars = $derived(
    describeSpending(view.spent, view.checksumBits).map(({ name, bits, share }) => ({
      label: name,
      amount: bits,
      text: formatBits(bits, 8 * view.size),
      hint: `${share} of the file`,
      isResult: name === 'Codes',
    })),
  );
</script>

{#snippet findings(all: Finding[])}
  {#each all as { tone, text }, index (index)}
    {@const Icon = ICONS[tone]}
    <p class="finding"><span class={tone}><Icon /></span>{text}</p>
  {/each}
{/snippet}

<section class="card" class:alone={isAlone} aria-label="The whole file">
  <!-- svelte-ignore a11y_no_noninteractive_tabindex (it scrolls, so the keyboard must reach it) -->
  <div class="scroller" role="group" aria-label="Findings and sizes" tabindex="0">
    {#if view.fault}<Fault message={view.fault} />{/if}
    <div class="body">
      <!-- A student came for the verdict on a course file. Of any other, only trouble comes before the sizes. -->
      {@render findings(view.findings.filter(({ tone }) => view.comparesWithOriginal || tone === 'bad'))}
      <h3>Where the bits go{view.isDone ? '' : ', so far'}</h3>
      <Bars {bars} />
      {#if view.spent.extra > 0}<p class="muted">{EXTRA_BITS}</p>{/if}
      {#if !view.fault && view.spent.codes > 0}<p class="muted">
          {describeSavable(view.savable, view.spent.codes)}
        </p>{/if}
      <dl class="facts">
        {#each view.facts as [label, value] (label)}<dt>{label}</dt>
          <dd>{value}</dd>{/each}
      </dl>
      {@render findings(view.findings.filter(({ tone }) => !view.comparesWithOriginal && tone !== 'bad'))}
    </div>
  </div>
</section>

<style>
  section {
    flex: 0 1 auto;
    max-height: 58%;
  }

  .alone {
    flex-grow: 1;
    max-height: none;
  }

  @media (width < 820px) {
    section {
      max-height: none;
    }
  }

  .scroller {
    overflow-y: auto;
    outline-offset: -2px;
  }

  .body {
    display: grid;
    gap: 6px;
    grid-template-columns: minmax(0, 1fr);
    padding: var(--gap) var(--inset);
    overflow-wrap: anywhere;
  }

  .finding {
    display: flex;
    gap: var(--s2);
    font-size: var(--small);
    white-space: pre-wrap;
  }

  .finding span {
    padding-top: 1px;
    color: var(--muted);
  }

  .finding .good {
    color: var(--good);
  }

  .finding .bad {
    color: var(--bad);
  }

  dl {
    display: grid;
    align-items: center;
    gap: 1px var(--s2);
    font-size: var(--small);
  }

  dt {
    color: var(--muted);
    white-space: nowrap;
  }

  dd {
    text-align: right;
  }

  .facts {
    grid-template-columns: auto 1fr;
    align-items: start;
  }
</style>
