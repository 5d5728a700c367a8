<script lang="ts">
  import type { MarkedText } from '../../shared/import/syntax/sheet';

  let { marked, ontoggle }: { marked: MarkedText; ontoggle: (offset: number) => void } = $props();

  const slice = (from: number, to: number): string =>
    marked.text.slice(from - marked.start, to - marked.start);
  /** The pieces are one stop for Tab, and the arrows move among them. */
  let current = $state(0);

  function onkeydown(event: KeyboardEvent & { currentTarget: HTMLElement }): void {
    const step = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
    if (step) event.currentTarget.querySelectorAll('button')[current + step]?.focus();
  }
</script>

<div class="marked">
  <p class="muted">
    Click anything in the text to take it or leave it.
    {#if !marked.isWhole}Only a part of it is shown.{/if}
    <span class="key symbol">Symbol</span> <span class="key value">Number</span>
  </p>
  <!-- prettier-ignore -->
  <div class="text" role="toolbar" aria-label="Pasted text" tabindex="-1" dir="auto" {onkeydown}>{#each marked.pieces as { from, to, takenAs }, index (from)}{slice(marked.pieces[index - 1]?.to ?? marked.start, from)}<button class={takenAs} aria-pressed={takenAs !== null} tabindex={index === current ? 0 : -1} onfocus={() => (current = index)} onclick={() => ontoggle(from)}>{slice(from, to)}</button>{/each}{slice(marked.pieces.at(-1)?.to ?? marked.start, Infinity)}</div>
</div>

<style>
  .marked {
    flex: none;
    padding: 0 var(--s4) var(--s2);
  }

  .text {
    max-height: 26vh;
    margin-top: var(--s1);
    padding: var(--s2) var(--s3);
    overflow-y: auto;
    border: 1px solid var(--border);
    border-radius: 6px;
    line-height: 26px;
    white-space: pre-wrap;
  }

  button,
  .key {
    display: inline;
    height: auto;
    padding: 0;
    border: 1px solid transparent;
    border-radius: 4px;
    background: none;
    font: inherit;
    line-height: 20px;
    white-space: pre-wrap;
  }

  button:hover {
    border-color: var(--line);
  }

  .symbol.symbol,
  .value.value {
    padding: 0 4px;
    background: var(--accent-soft);
    color: var(--text);
    font-weight: 600;
  }

  .symbol.symbol {
    border-color: var(--accent);
  }
</style>
