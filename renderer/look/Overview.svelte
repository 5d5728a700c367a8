<script lang="ts">
  import { CircleCheck, CircleX, Info } from '@lucide/svelte';
  import { describeSavable, describeSpending, EXTRA_BITS, formatBits } from '../../shared/foreign/wording';
  import type { LookView } from '../../shared/views/look-view';
  import Fault from '../ui/Fault.svelte';

  let { view, isAlone }: { view: LookView; isAlone: boolean } = $props();

  const ICONS = { good: CircleCheck, bad: CircleX, plain: Info };
  const shares = $derived(describeSpending(view.spent));
  const largest = $derived(Math.max(...shares.map(({ bits }) => bits)));
</script>

<section class="card" class:alone={isAlone} aria-label="The whole file">
  <!-- svelte-ignore a11y_no_noninteractive_tabindex (it scrolls, so the keyboard must reach it) -->
  <div class="scroller" role="group" aria-label="Findings and sizes" tabindex="0">
    {#if view.fault}<Fault message={view.fault} />{/if}
    <div class="body">
      {#each view.findings as { tone, text }, index (index)}
        {@const Icon = ICONS[tone]}
        <p class="finding"><span class={tone}><Icon /></span>{text}</p>
      {/each}
      <h3>Where the bits go{view.isDone ? '' : ', so far'}</h3>
      <dl class="shares">
        {#each shares as { on, name, bits, share } (on)}
          <dt>{name}</dt>
          <dd aria-hidden="true">
            <i class:codes={on === 'codes'} style:width="{(100 * bits) / largest}%"></i>
          </dd>
          <dd>{formatBits(bits, 8 * view.size)}</dd>
          <dd>{share}</dd>
        {/each}
      </dl>
      {#if view.spent.extra > 0}<p class="muted">{EXTRA_BITS}</p>{/if}
      {#if !view.fault}<p class="muted">{describeSavable(view.savable, view.spent.codes)}</p>{/if}
      <dl class="facts">
        {#each view.facts as [label, value] (label)}<dt>{label}</dt>
          <dd>{value}</dd>{/each}
      </dl>
    </div>
  </div>
</section>

<style>
  section {
    flex: 0 1 auto;
    max-height: 62%;
  }

  .alone {
    flex-grow: 1;
    max-height: none;
  }

  .scroller {
    overflow-y: auto;
    outline-offset: -2px;
  }

  .body {
    display: grid;
    gap: 6px;
    padding: var(--s2) var(--s3);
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

  .shares {
    grid-template-columns: auto minmax(20px, 1fr) auto auto;
    white-space: nowrap;
  }

  .facts {
    grid-template-columns: auto 1fr;
    align-items: start;
  }

  i {
    display: block;
    min-width: 2px;
    height: 8px;
    border-radius: 2px;
    background: var(--line);
  }

  .codes {
    background: var(--accent);
  }
</style>
