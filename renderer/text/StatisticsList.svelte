<script lang="ts">
  import { describeStatistics } from '../../shared/textbook/statistics-text';
  import { plural } from '../../shared/units';
  import type { TextView } from '../../shared/views/text-view';

  let { view }: { view: TextView } = $props();

  const lines = $derived([
    ...describeStatistics(view.stats),
    ...(view.hufBytes === null ? [] : [['As a .huf file', plural(view.hufBytes, 'byte')]]),
  ]);
</script>

<!-- svelte-ignore a11y_no_noninteractive_tabindex (it scrolls, so the keyboard must reach it) -->
<div class="scroller" role="group" aria-label="Statistics" tabindex="0">
  <dl>
    {#each lines as [label, value] (label)}
      <div>
        <dt>{label}</dt>
        <dd>{value}</dd>
      </div>
    {/each}
  </dl>
</div>

<style>
  .scroller {
    flex: 1;
    padding: 0 var(--s3) var(--s2);
    overflow-y: auto;
    contain: strict;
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
