<script lang="ts">
  let { bars }: { bars: { label: string; amount: number; text: string }[] } = $props();

  const largest = $derived(Math.max(...bars.map(({ amount }) => amount)));
</script>

<dl>
  {#each bars as { label, amount, text } (label)}
    <dt>{label}</dt>
    <dd class="track" aria-hidden="true"><i style:width="{(100 * amount) / largest}%"></i></dd>
    <dd>{text}</dd>
  {/each}
</dl>

<style>
  dl {
    display: grid;
    grid-template-columns: auto minmax(24px, 1fr) auto;
    align-items: center;
    gap: 2px var(--s3);
    font-size: var(--small);
  }

  dt {
    color: var(--muted);
  }

  dd {
    text-align: right;
  }

  i {
    display: block;
    min-width: 2px;
    height: 8px;
    border-radius: 2px;
    background: var(--line);
  }

  .track:nth-last-child(2) i {
    background: var(--accent);
  }
</style>
