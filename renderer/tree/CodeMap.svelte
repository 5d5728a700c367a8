<!-- A large code, with each node as a cell under its parent. -->
<script lang="ts">
  import { ArrowLeft, ZoomOut } from '@lucide/svelte';
  import { NONE } from '../../shared/textbook/code/code-tree';
  import { mapCells, type MapCell } from '../../shared/textbook/code/map-layout';
  import { quotedName } from '../../shared/textbook/symbols/symbol-names';
  import { plural } from '../../shared/units';
  import type { CodeRow, CodeView } from '../../shared/views/code-view';
  import type { Highlight } from '../table/highlight.svelte';
  import { shortestOf, tintOf } from '../theme/tints';
  import IconButton from '../ui/IconButton.svelte';
  import { inBatches } from '../ui/in-batches.svelte';
  import { indexAfterKey } from '../ui/keys';
  import { IS_TOUCH } from '../ui/taps';
  import { MapZoom } from './map-zoom.svelte';
  import MapCellShape from './MapCellShape.svelte';
  import { leavesInOrder } from './scene';

  /** `introduction` says what code this is, before the words on how to read it. */
  let {
    code,
    highlight,
    introduction = '',
  }: { code: CodeView; highlight: Highlight; introduction?: string } = $props();

  /** The room for a name under the deepest level. */
  const NAME_HEIGHT = 36;
  const TALLEST_LEVEL = 26;
  const id = $props.id();
  let width = $state(0);
  let height = $state(0);
  let map: SVGSVGElement;
  const zoom = new MapZoom(
    () => code,
    () => width,
  );
  const { tree, rows } = $derived(code);
  const cells = $derived(width > 0 ? mapCells(tree, zoom.node, width) : []);
  const drawn = inBatches(() => cells.length, 32);
  const levels = $derived(cells.reduce((most, { path }) => Math.max(most, path.length), 1));
  const levelHeight = $derived(Math.max(0, Math.min(TALLEST_LEVEL, (height - NAME_HEIGHT) / levels)));
  const shortest = $derived(shortestOf(rows));
  const lit: CodeRow | undefined = $derived(highlight.row === null ? undefined : rows[highlight.row]);
  const isLit = ({ path }: MapCell): boolean => lit?.code.startsWith(zoom.path + path) ?? false;
  const litLeaf = $derived(cells.find((cell) => cell.kind === 'leaf' && isLit(cell)));
  const rowsInOrder = $derived(leavesInOrder(tree).map((leaf) => tree.rowAtNode[leaf]));
  const caption = $derived.by(() => {
    const unit = tree.radix === 2 ? 'bit' : 'digit';
    if (lit)
      return `The code of ${quotedName(lit.symbol)} is ${lit.code}, with ${plural(lit.code.length, unit)}.`;
    if (zoom.path) return `These codes start with ${zoom.path}.`;
    return `${introduction} A wider cell has a shorter code. ${IS_TOUCH ? 'Tap' : 'Click'} to zoom in.`;
  });

  function cellOf({ target }: Event): MapCell | undefined {
    const place = (target as Element).closest<SVGElement>('[data-cell]')?.dataset.cell;
    return place === undefined ? undefined : cells[Number(place)];
  }

  function onpointermove(event: PointerEvent): void {
    const row = tree.rowAtNode[cellOf(event)?.node ?? NONE] ?? NONE;
    highlight.row = row === NONE ? null : row;
  }

  function onclick(event: MouseEvent): void {
    const cell = cellOf(event);
    zoom.goTo((cell && zoom.targetOf(cell)) ?? zoom.path);
  }

  function goToRow(row: number): void {
    highlight.row = row;
    zoom.reveal(rows[row].code);
  }

  function onkeydown(event: KeyboardEvent): void {
    const { key, ctrlKey, metaKey, altKey } = event;
    if (ctrlKey || metaKey || altKey) return;
    const next = indexAfterKey(key, rowsInOrder.indexOf(highlight.row ?? NONE), rowsInOrder.length, {
      sideways: true,
    });
    if (next !== null) goToRow(rowsInOrder[next]);
    else if (['+', '=', 'Enter'].includes(key) && lit) zoom.towards(lit.code);
    else if (key === '-' || key === 'Backspace') zoom.out();
    else if (key === '0' || key === 'Escape') zoom.goTo('');
    else return;
    event.preventDefault();
  }

  /** The button goes away at the top, so the map takes over the focus. */
  function goBack(path: string): void {
    zoom.goTo(path);
    if (path === '') map.focus({ preventScroll: true });
  }
</script>

<div class="caption">
  {#if zoom.path}
    <button onclick={() => goBack('')}><ArrowLeft /> Whole code</button>
    <IconButton icon={ZoomOut} label="Zoom out" onclick={() => goBack(zoom.path.slice(0, -1))} />
  {/if}
  <p class="muted">{caption}</p>
</div>
<div class="map" bind:clientWidth={width} bind:clientHeight={height}>
  <svg
    bind:this={map}
    role="listbox"
    aria-label="Code map. Left and right go from symbol to symbol, plus and minus zoom, and 0 shows the whole code."
    aria-orientation="horizontal"
    aria-activedescendant={litLeaf && `${id}-${litLeaf.node}`}
    tabindex="0"
    {onpointermove}
    {onclick}
    {onkeydown}
    onpointerleave={() => (highlight.row = null)}
    onblur={() => (highlight.row = null)}
  >
    {#each cells.slice(0, drawn()) as cell, place (cell.path)}
      {@const row = rows[tree.rowAtNode[cell.node]]}
      <g
        id="{id}-{cell.node}"
        class={[row && tintOf(row.code.length, shortest), zoom.targetOf(cell) !== null && 'zooms']}
        data-cell={place}
        role={row ? 'option' : undefined}
        aria-label={row && `${row.name}, code ${row.code}`}
        aria-selected={row && cell === litLeaf}
        aria-hidden={row ? undefined : true}
      >
        <MapCellShape {cell} {row} {levelHeight} bottom={height} isLit={isLit(cell)} />
      </g>
    {/each}
  </svg>
</div>

<style>
  /* Its height is fixed, so that the map stays put whatever it says. */
  .caption {
    display: flex;
    flex: none;
    align-items: center;
    gap: var(--s1);
    height: max(34px, var(--control));
    margin: 0 var(--inset) 2px;
  }

  p {
    max-height: 100%;
    overflow: hidden;
    line-height: 17px;
    overflow-wrap: anywhere;
  }

  @media (width < 520px) {
    .caption {
      height: 51px;
    }
  }

  .map {
    flex: 1;
    min-height: 0;
    margin: 0 var(--inset) var(--gap);
    contain: strict;
  }

  svg {
    display: block;
    width: 100%;
    height: 100%;
    border-radius: 5px;
    outline-offset: -2px;
  }

  svg:focus:not(:focus-visible) {
    outline: none;
  }

  .zooms {
    cursor: zoom-in;
  }
</style>
