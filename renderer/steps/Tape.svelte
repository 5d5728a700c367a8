<script lang="ts">
  import type { TapeItem } from '../../shared/textbook/steps/steps';

  let { tape }: { tape: TapeItem[] } = $props();

  const PIXELS_AHEAD = 60;
  let strip: HTMLElement;

  // Long codes can push the one that is being read out of sight.
  $effect(() => {
    const current = strip.children[tape.findIndex(({ from, to }) => to > from)] as HTMLElement | undefined;
    strip.scrollLeft = current
      ? current.offsetLeft + current.offsetWidth + PIXELS_AHEAD - strip.clientWidth
      : 0;
  });
</script>

<div class="tape mono" role="group" aria-label="Bits and what they stand for" bind:this={strip}>
  {#each tape as { bits, from, to, name }, place (place)}
    <div>
      <span>
        {bits.slice(0, from)}<mark>{bits.slice(from, to)}</mark><span class="ahead">{bits.slice(to)}</span>
      </span>
      <b>{name}</b>
    </div>
  {/each}
</div>

<style>
  .tape {
    position: relative;
    display: flex;
    flex: none;
    gap: 0.6em;
    font-size: clamp(13px, var(--story-size, 0px) * 1.1, 32px);
    height: calc(2.8em + 2px);
    padding: 0 48px 0 var(--s3);
    overflow: hidden;
    mask: linear-gradient(to left, transparent, #000 48px);
    white-space: nowrap;
  }

  .tape div {
    display: grid;
    grid-template-rows: 1.4em 1.4em;
    justify-items: center;
  }

  .ahead {
    color: var(--muted);
  }

  mark {
    border-radius: 3px;
    background: var(--accent);
    color: var(--on-accent);
  }

  b {
    color: var(--accent);
  }
</style>
