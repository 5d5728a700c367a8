<script lang="ts">
  interface Props {
    bars: { label: string; amount: number; text: string }[];
    /** The bars are parts of one whole, and all get the same colour. Otherwise the last is coloured as the result. */
    areEquals?: boolean;
  }

  let { bars, areEquals = false }: Props = $props();

  const largest = $derived(Math.max(...bars.map(({ amount }) => amount)));
</script>

<dl class:equals={areEquals}>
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

  .equals i,
  .track:nth-last-child(2) i {
    background: var(--accent);
  }
</style>
