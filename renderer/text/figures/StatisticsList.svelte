<script lang="ts">
  import { describeFigures } from '../../../shared/textbook/figures/figures-text';
  import type { TextView } from '../../../shared/views/text-view';
  import WorkingList from './WorkingList.svelte';

  let { view, isAtWorking }: { view: TextView; isAtWorking: boolean } = $props();
</script>

<!-- svelte-ignore a11y_no_noninteractive_tabindex (it scrolls, so the keyboard must reach it) -->
<div class="scroller" role="group" aria-label="Statistics" tabindex="0">
  {#each describeFigures(view.figures, view.hufBytes) as { title, lines } (title)}
    <section aria-label={title}>
      {#if title}<h3>{title}</h3>{/if}
      <dl>
        {#each lines as [label, value] (label)}
          <div>
            <dt>{label}</dt>
            <dd>{value}</dd>
          </div>
        {/each}
      </dl>
    </section>
  {/each}
  {#if view.figures.code && !view.figures.isAdaptive}<WorkingList
      working={view.working}
      isWanted={isAtWorking}
    />{/if}
</div>

<style>
  .scroller {
    display: flex;
    flex: 1;
    flex-wrap: wrap;
    gap: var(--s3) var(--s5);
    padding: 0 var(--s3) var(--s2);
    overflow-y: auto;
    contain: strict;
  }

  section {
    flex: 1 1 200px;
    min-width: 0;
  }

  h3 {
    padding: 3px 0;
  }

  dl {
    columns: 190px 2;
    column-gap: var(--s5);
  }

  dl div {
    display: flex;
    justify-content: space-between;
    gap: var(--s2);
    padding: 3px 0;
    border-top: 1px solid var(--border);
    break-inside: avoid;
  }

  dt {
    color: var(--muted);
  }

  dd {
    white-space: nowrap;
  }
</style>
