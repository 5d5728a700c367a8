<script lang="ts">
  import type { Detail, Stretch, Use } from '../../shared/foreign/description';
  import { formatCount, plural } from '../../shared/units';
  import { HEAT, heatOf } from './heat';

  let {
    detail,
    isLit,
    point,
  }: { detail: Detail & { kind: 'text' }; isLit: (uses: Use[]) => boolean; point: (uses: Use[]) => void } =
    $props();

  const HOTTEST_BITS_A_BYTE = 10;
  let pointed: Stretch | null = $state.raw(null);

  /** A character of several bytes shows in the stretch that completes it. */
  const texts = $derived.by(() => {
    const decoder = new TextDecoder();
    let at = 0;
    return detail.stretches.map(({ length }) =>
      decoder
        .decode(detail.bytes.subarray(at, (at += length)), { stream: true })
        .replace(/[^\P{C}\n]|\uFFFD/gu, '·')
        .replaceAll('\n', '↵\n'),
    );
  });

  function describe({ length, bits, distance }: Stretch): string {
    if (distance === 0)
      return `${length === 1 ? 'A literal' : plural(length, 'byte')}, in ${plural(bits, 'bit')}.`;
    return `A copy of ${plural(length, 'byte')} from ${formatCount(distance)} back, in ${plural(bits, 'bit')}: ${(bits / length).toFixed(1)} a byte.`;
  }

  function onpointermove({ target }: PointerEvent): void {
    pointed = detail.stretches[Number((target as HTMLElement).dataset.at)] ?? null;
    point(pointed?.uses ?? []);
  }
</script>

<!-- svelte-ignore a11y_no_noninteractive_tabindex (it scrolls, so the keyboard must reach it) -->
<div
  class="text mono"
  role="group"
  aria-label="Text by its cost"
  tabindex="0"
  {onpointermove}
  onpointerleave={onpointermove}
>
  {#each detail.stretches as { length, bits, distance, uses }, at (at)}<span
      data-at={at}
      class:copy={distance > 0}
      class:lit={isLit(uses)}
      style:--heat={heatOf(bits / length / HOTTEST_BITS_A_BYTE)}
    >
      {texts[at]}
    </span>{/each}
</div>
<p class="muted legend">
  {#if pointed}
    {describe(pointed)}
  {:else}
    Bits a byte:
    {#each HEAT as colour, step (colour)}
      <span style:--heat={colour}>
        {step + 1 < HEAT.length ? `${2 * step}–${2 * step + 2}` : `${2 * step}+`}
      </span>
    {/each}
    <span class="copy" style:--heat={HEAT[0]}>a copy</span>
  {/if}
</p>

<style>
  .text {
    flex: 1;
    padding: 0 var(--s3);
    overflow-y: auto;
    contain: strict;
    outline-offset: -2px;
    font-size: var(--small);
    line-height: 1.65;
    white-space: break-spaces;
    word-break: break-all;
    direction: ltr;
    unicode-bidi: bidi-override;
  }

  span {
    background: var(--heat);
    color: #1b1e27;
  }

  .copy {
    border-radius: 3px;
    box-shadow: inset 0 -2px #565d6d;
  }

  .lit {
    background: var(--accent);
    color: var(--on-accent);
  }

  .legend {
    display: flex;
    gap: var(--s1);
    padding: var(--s1) var(--s3);
    white-space: nowrap;
  }

  .legend span {
    padding: 0 6px;
    border-radius: 3px;
  }
</style>
