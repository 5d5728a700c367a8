<script lang="ts">
  import { quotedName } from '../../shared/textbook/symbol-names';
  import { locateBit, rowInBitOrder, type MessageMap } from '../../shared/views/message-map';
  import type { TextView } from '../../shared/views/text-view';
  import type { Highlight } from '../table/highlight.svelte';
  import TreeView from '../tree/TreeView.svelte';
  import { Player } from './player.svelte';
  import PlayerBar from './PlayerBar.svelte';

  let { view, map, highlight }: { view: TextView; map: MessageMap; highlight: Highlight } = $props();

  const CODES_IN_SIGHT = 24;
  const CODES_BEHIND = 4;
  // Step n has just read bit n, and step 0 none.
  const player = new Player(() => view.stats.encodedBits, 900);
  const { index, offset } = $derived(
    player.step === 0 ? { index: 0, offset: -1 } : locateBit(map, view.rows, player.step - 1),
  );
  const current = $derived(view.rows[rowInBitOrder(map, index)]);
  const isAtLeaf = $derived(offset === current.code.length - 1);
  const first = $derived(Math.max(0, index - CODES_BEHIND));
  const nearby = $derived(
    Array.from({ length: Math.min(CODES_IN_SIGHT, map.rows.length - first) }, (_, place) => first + place),
  );

  const sentence = $derived.by(() => {
    if (offset < 0) return 'Start at the root. Each bit picks a branch: 0 goes left and 1 goes right.';
    const move = `Read ${current.code[offset]} and go ${current.code[offset] === '0' ? 'left' : 'right'}.`;
    if (!isAtLeaf) return `${move} This is not a leaf, so read on.`;
    const ending = map.reversed
      ? 'That was the last bit. This code writes backwards, so turn the message round.'
      : 'That was the last bit.';
    const next =
      index + 1 < map.rows.length
        ? 'Write it down and return to the root.'
        : view.problem
          ? 'The bits after it do not decode.'
          : ending;
    return `${move} This is a leaf: ${current.code} is ${quotedName(current.symbol)}. ${next}`;
  });
</script>

<TreeView code={view} {highlight} trail={current.code.slice(0, offset + 1)} />
<div class="tape mono" role="group" aria-label="Bits and what they have given">
  {#each nearby as place (place)}
    {@const { code, name } = view.rows[rowInBitOrder(map, place)]}
    <div>
      {#if place === index && offset >= 0}
        <span>
          {code.slice(0, offset)}<mark>{code[offset]}</mark><span class="ahead">
            {code.slice(offset + 1)}
          </span>
        </span>
      {:else}
        <span class:ahead={place >= index}>{code}</span>
      {/if}
      <b>{place < index || (place === index && isAtLeaf) ? name : ''}</b>
    </div>
  {/each}
</div>
<PlayerBar {player} {sentence} />

<style>
  .tape {
    display: flex;
    flex: none;
    gap: var(--s2);
    padding: 0 var(--s3) 2px;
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
