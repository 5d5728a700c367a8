<script lang="ts" module>
  export interface Bar {
    label: string;
    amount: number;
    text: string;
    /** The result stands out from what it is compared with. */
    isResult?: boolean;
    /** Explains the label. */
    hint?: string;
    /** For a bar that the result can be measured from. */
    choice?: { isChosen: boolean; choose: () => void };
  }
</script>

<script lang="ts">
  let { bars }: { bars: Bar[] } = $props();

  const largest = $derived(Math.max(...bars.map(({ amount }) => amount)) || 1);
</script>

{#snippet cells({ label, amount, text }: Bar)}
  <span>{label}</span>
  <span><i style:width="{(100 * amount) / largest}%"></i></span>
  <span class="amount">{text}</span>
{/snippet}

<div class="bars">
  {#each bars as bar, place (place)}
    {#if bar.choice}
      <button
        class="quiet row"
        aria-pressed={bar.choice.isChosen}
        title={bar.hint}
        onclick={bar.choice.choose}
      >
        {@render cells(bar)}
      </button>
    {:else}
      <p class="row" class:result={bar.isResult} title={bar.hint}>{@render cells(bar)}</p>
    {/if}
  {/each}
</div>

<style>
  .bars {
    display: grid;
    grid-template-columns: minmax(0, auto) minmax(16px, 1fr) minmax(0, auto);
    column-gap: var(--s3);
    margin: 0 -6px;
  }

  .bars .row {
    display: grid;
    grid-column: 1 / -1;
    grid-template-columns: subgrid;
    align-items: center;
    gap: var(--s3);
    height: auto;
    min-height: 24px;
    padding: 0 6px;
    line-height: 1.2;
    overflow-wrap: anywhere;
    border: 0;
    border-radius: 6px;
    color: var(--muted);
    font-size: var(--small);
    font-weight: 400;
    text-align: left;
  }

  .amount {
    font-variant-numeric: tabular-nums;
    text-align: right;
  }

  i {
    display: block;
    min-width: 3px;
    height: 10px;
    border-radius: 5px;
    background: var(--edge);
  }

  .bars .row[aria-pressed='true'] {
    color: var(--text);
  }

  .bars .result {
    color: var(--text);
    font-weight: 600;
  }

  .result i {
    background: var(--accent);
  }

  @media (pointer: coarse) {
    .bars:has(button) .row {
      min-height: var(--control);
    }
  }
</style>
