<!-- One cell of the map, with as much lettering as fits. -->
<script lang="ts">
  import type { MapCell } from '../../shared/textbook/code/map-layout';
  import { shortName } from '../../shared/textbook/symbols/mark-names';
  import type { CodeRow } from '../../shared/views/code-view';
  import { textSpan } from './node-shape';

  interface Props {
    cell: MapCell;
    row: CodeRow | undefined;
    levelHeight: number;
    /** Where the leaves end. */
    bottom: number;
    isLit: boolean;
  }

  let { cell, row, levelHeight, bottom, isLit }: Props = $props();

  const NAME_SIZE = { least: 10, most: 19 };
  const { kind, path, left, width } = $derived(cell);
  const top = $derived((path.length - 1) * levelHeight);
  const height = $derived(kind === 'fork' ? levelHeight : bottom - top);
  const digitSize = $derived(Math.min(12, levelHeight - 2));
  const heading = $derived.by(() => {
    // Only a code that clashes ends at a fork.
    const forms =
      kind === 'leaf'
        ? [row?.code ?? '']
        : kind === 'fork'
          ? [`${path.at(-1)} ${row?.name ?? ''}`.trim(), path.at(-1)!]
          : [];
    return digitSize >= 9 && forms.find((form) => textSpan(form) * digitSize + 6 <= width);
  });
  const name = $derived.by(() => {
    if (kind !== 'leaf' || !row) return null;
    const sizeOf = (text: string, room: number): number => Math.min(NAME_SIZE.most, room / textSpan(text));
    const text = [row.name, shortName(row.name)].find((form) => sizeOf(form, width - 3) >= NAME_SIZE.least);
    if (text) return { text, size: sizeOf(text, width - 3), isUpright: false };
    // A long name in a narrow cell runs upwards.
    const size = Math.min(13, width - 2, sizeOf(row.name, height - 12 - (heading ? levelHeight : 0)));
    return size >= NAME_SIZE.least && row.name.length > 2 ? { text: row.name, size, isUpright: true } : null;
  });
  const middle = $derived(left + width / 2);
</script>

<g class={kind} class:lit={isLit} class:clashing={row?.isClashing} class:unused={kind === 'leaf' && !row}>
  <rect x={left} y={top} {width} {height} rx={Math.min(5, width / 3)} />
  {#if heading}<text
      class="digits"
      x={middle}
      y={top + levelHeight / 2 + Number(kind === 'leaf')}
      font-size={digitSize}
    >
      {heading}
    </text>{/if}
  {#if name?.isUpright}
    <text class="name upright" transform="translate({middle} {bottom - 8}) rotate(-90)" font-size={name.size}>
      {name.text}
    </text>
  {:else if name}
    <text class="name" x={middle} y={bottom - 18} font-size={name.size}>{name.text}</text>
  {/if}
</g>

<style>
  /* The outline parts the cells without leaving gaps that a click could fall into. */
  rect {
    fill: var(--tint);
    stroke: var(--surface);
    stroke-width: 1.25;
  }

  .fork rect,
  .unused rect {
    fill: var(--sunken);
  }

  .crowd rect {
    fill: var(--edge);
  }

  .fork:hover rect {
    fill: var(--border);
  }

  text {
    fill: var(--ink);
    font-family: var(--mono);
    text-anchor: middle;
    dominant-baseline: central;
    pointer-events: none;
    user-select: none;
  }

  .fork text {
    fill: var(--muted);
  }

  .name {
    font-weight: 500;
  }

  .upright {
    text-anchor: start;
  }

  .clashing rect {
    fill: var(--bad-soft);
    stroke: var(--bad);
  }

  .lit rect,
  .lit:hover rect {
    fill: var(--accent);
  }

  .lit text {
    fill: var(--on-accent);
  }

  .fork.lit rect {
    fill: var(--accent-soft);
  }

  .fork.lit text {
    fill: var(--accent);
    font-weight: 700;
  }
</style>
