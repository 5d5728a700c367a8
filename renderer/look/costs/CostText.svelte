<script lang="ts">
  import type { Detail, Stretch, Use } from '../../../shared/foreign/description';
  import { formatCount, plural } from '../../../shared/units';
  import { TINT_COUNT, tintOf } from '../../theme/tints';

  let {
    detail,
    isLit,
    point,
  }: { detail: Detail & { kind: 'text' }; isLit: (uses: Use[]) => boolean; point: (uses: Use[]) => void } =
    $props();

  const BITS_A_TINT = 2;
  /** Bytes are written in hex where more than this share of them would be no character. */
  const MOST_UNREADABLE = 0.2;
  let pointed: Stretch | null = $state.raw(null);

  /** A character of several bytes shows in the stretch that completes it. */
  const texts = $derived.by(() => {
    const decoder = new TextDecoder();
    const unreadable = new TextDecoder().decode(detail.bytes).match(/[^\P{C}\s]|\uFFFD/gu)?.length ?? 0;
    let at = 0;
    if (unreadable > MOST_UNREADABLE * detail.bytes.length)
      return detail.stretches.map(({ length }) =>
        Array.from(
          detail.bytes.subarray(at, (at += length)),
          (byte) => `${byte.toString(16).padStart(2, '0')} `,
        ).join(''),
      );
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
      class={tintOf(Math.floor(bits / length / BITS_A_TINT), 0)}
    >
      {texts[at]}
    </span>{/each}
</div>
<p class="muted legend">
  {#if pointed}
    {describe(pointed)}
  {:else}
    Bits a byte:
    {#each { length: TINT_COUNT }, step (step)}
      {@const least = BITS_A_TINT * step}
      <span class={tintOf(step, 0)}>
        {step + 1 < TINT_COUNT ? `${least}–${least + BITS_A_TINT}` : `${least}+`}
      </span>
    {/each}
    <span class="copy">a copy</span>
  {/if}
</p>

<style>
  .text {
    flex: 1;
    padding: 0 var(--inset);
    overflow-y: auto;
    contain: strict;
    outline-offset: -2px;
    font-size: var(--small);
    line-height: 1.65;
    white-space: break-spaces;
    overflow-wrap: anywhere;
    direction: ltr;
    unicode-bidi: bidi-override;
  }

  span {
    background: var(--tint);
    color: var(--text);
  }

  .copy {
    border-radius: 3px;
    box-shadow: inset 0 -2px var(--muted);
  }

  .lit {
    background: var(--accent);
    color: var(--on-accent);
  }

  .legend {
    display: flex;
    flex-wrap: wrap;
    gap: 2px var(--s1);
    padding: 6px var(--inset);
    font-size: var(--tiny);
  }

  .legend span {
    padding: 0 6px;
    border-radius: 3px;
  }
</style>
